#include "kernel.h"
#include "random.h"

static int64_t items[20000], n;

static int64_t placeOf(int64_t item, int64_t start) {
  int64_t place = start;
  for (int64_t i = start + 1; i < n; i++) {
    if (items[i] < item) place++;
  }
  return place;
}

static void rotateCycle(int64_t start) {
  int64_t item = items[start];
  while (true) {
    int64_t place = placeOf(item, start);
    if (place == start) break;
    while (items[place] == item) place++;
    const int64_t displaced = items[place];
    items[place] = item;
    item = displaced;
  }
  items[start] = item;
}

void kernel(void) {
  int64_t total = 0;
  n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) items[i] = below(100000);
  for (int64_t i = 0; i < n; i++) {
    rotateCycle(i);
    total += items[i] * (i + 1);
  }
  write_int(total);
}
