#include "kernel.h"
#include "random.h"

enum { SIZE = 64 };

struct Picture {
  bool at[SIZE][SIZE];
};

static int64_t erode(struct Picture old, struct Picture* new) {
  int64_t left = 0;
  for (int64_t y = 1; y < SIZE - 1; y++) {
    for (int64_t x = 1; x < SIZE - 1; x++) {
      bool solid = true;
      for (int64_t dy = -1; dy <= 1; dy++) {
        for (int64_t dx = -1; dx <= 1; dx++) solid = solid && old.at[y + dy][x + dx];
      }
      new->at[y][x] = solid;
      if (solid) left++;
    }
  }
  return left;
}

void kernel(void) {
  struct Picture picture = {0};
  int64_t total = 0;
  for (int64_t pictures = read_int(0, 0); pictures > 0; pictures--) {
    for (int64_t y = 1; y < SIZE - 1; y++) {
      for (int64_t x = 1; x < SIZE - 1; x++) picture.at[y][x] = below(150) != 0;
    }
    int64_t left = 1;
    while (left > 0) {
      left = erode(picture, &picture);
      total += left;
    }
  }
  write_int(total);
}
