#include "kernel.h"
#include "random.h"

static int64_t a[60];

static void sort(int64_t low, int64_t high) {
  if (a[low] > a[high]) {
    const int64_t held = a[low];
    a[low] = a[high];
    a[high] = held;
  }
  if (high - low > 1) {
    const int64_t third = (high - low + 1) / 3;
    sort(low, high - third);
    sort(low + third, high);
    sort(low, high - third);
  }
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) {
    for (int64_t i = 0; i < 60; i++) a[i] = below(1000);
    sort(0, 59);
    for (int64_t i = 0; i < 60; i++) total += i * a[i];
  }
  write_int(total);
}
