#include "kernel.h"

static double a[200][200], b[200][200], c[200][200];

void kernel(void) {
  const int64_t n = read_int(0, 0);
  int64_t rounds = read_int(0, 0);
  double trace = 0;
  for (int64_t i = 0; i < n; i++) {
    for (int64_t j = 0; j < n; j++) {
      a[i][j] = i + j + 2;
      b[i][j] = i - j;
    }
  }
  for (; rounds > 0; rounds--) {
    for (int64_t i = 0; i < n; i++) {
      for (int64_t j = 0; j < n; j++) {
        double sum = 0;
        for (int64_t k = 0; k < n; k++) sum += a[i][k] * b[k][j];
        c[i][j] = sum;
      }
    }
    trace += c[rounds - 1][rounds - 1];
  }
  write_real(trace);
}
