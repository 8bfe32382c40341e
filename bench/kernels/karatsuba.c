#include "kernel.h"
#include "random.h"

static int64_t pool[8192];

static void clear(int64_t from, int64_t count) {
  for (int64_t i = 0; i < count; i++) pool[from + i] = 0;
}

static void schoolbook(int64_t a, int64_t b, int64_t out, int64_t n) {
  clear(out, 2 * n);
  for (int64_t i = 0; i < n; i++) {
    for (int64_t j = 0; j < n; j++) pool[out + i + j] += pool[a + i] * pool[b + j];
  }
}

static void multiply(int64_t a, int64_t b, int64_t out, int64_t n, int64_t spare) {
  if (n <= 8) {
    schoolbook(a, b, out, n);
  } else {
    const int64_t half = n / 2, middle = spare + n;
    multiply(a, b, out, half, spare);
    multiply(a + half, b + half, out + n, half, spare);
    for (int64_t i = 0; i < half; i++) {
      pool[spare + i] = pool[a + i] + pool[a + half + i];
      pool[spare + half + i] = pool[b + i] + pool[b + half + i];
    }
    multiply(spare, spare + half, middle, half, middle + n);
    for (int64_t i = 0; i < n; i++)
      pool[middle + i] = pool[middle + i] - pool[out + i] - pool[out + n + i];
    for (int64_t i = 0; i < n; i++) pool[out + half + i] += pool[middle + i];
  }
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) {
    for (int64_t i = 0; i < 2048; i++) pool[i] = below(10);
    multiply(0, 1024, 2048, 1024, 4096);
    for (int64_t i = 0; i < 2048; i++) total += i * pool[2048 + i];
  }
  write_int(total);
}
