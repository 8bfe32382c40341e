#include "kernel.h"
#include "random.h"

static int64_t text[20000], z[20000];

static int64_t min(int64_t a, int64_t b) {
  if (a < b) return a;
  return b;
}

static int64_t similarity(int64_t n) {
  int64_t left = 0, right = 0, sum = 0;
  for (int64_t i = 1; i < n; i++) {
    z[i] = 0;
    if (i < right) z[i] = min(right - i, z[i - left]);
    while (i + z[i] < n && text[z[i]] == text[i + z[i]]) z[i]++;
    if (i + z[i] > right) {
      left = i;
      right = i + z[i];
    }
    sum += z[i];
  }
  return sum;
}

void kernel(void) {
  int64_t rounds = read_int(0, 0), total = 0;
  for (int64_t i = 0; i < 20000; i++) text[i] = below(2);
  for (; rounds > 0; rounds--) {
    const int64_t i = below(50);
    text[i] = 1 - text[i];
    total += similarity(20000);
  }
  write_int(total);
}
