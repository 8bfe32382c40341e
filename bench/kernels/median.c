#include "kernel.h"
#include "random.h"

enum { SIDE = 100 };
static int64_t image[SIDE][SIDE], clean[SIDE][SIDE];

static int64_t swap(int64_t* a, int64_t* b) {
  const int64_t held = *a;
  *a = *b;
  *b = held;
  return 0;
}

static int64_t middle(int64_t row, int64_t column) {
  int64_t window[9] = {0}, count = 0;
  for (int64_t i = -1; i <= 1; i++) {
    for (int64_t j = -1; j <= 1; j++) {
      window[count] = image[row + i - 1][column + j - 1];
      count++;
    }
  }
  for (int64_t i = 0; i <= 4; i++) {
    int64_t least = i;
    for (int64_t j = i + 1; j < 9; j++) {
      if (window[j] < window[least]) least = j;
    }
    swap(&window[i], &window[least]);
  }
  return window[4];
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t images = read_int(0, 0); images > 0; images--) {
    for (int64_t row = 1; row <= SIDE; row++) {
      for (int64_t column = 1; column <= SIDE; column++)
        image[row - 1][column - 1] = row + column + below(56);
    }
    for (int64_t row = 2; row < SIDE; row++) {
      for (int64_t column = 2; column < SIDE; column++)
        clean[row - 1][column - 1] = middle(row, column);
    }
    for (int64_t row = 2; row < SIDE; row++) total += clean[row - 1][row - 1];
  }
  write_int(total);
}
