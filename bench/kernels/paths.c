#include "kernel.h"
#include "random.h"

static int64_t d[400][400];

void kernel(void) {
  const int64_t n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) {
    for (int64_t j = 0; j < n; j++) d[i][j] = 1 + below(1000);
  }
  for (int64_t k = 0; k < n; k++) {
    for (int64_t i = 0; i < n; i++) {
      for (int64_t j = 0; j < n; j++) {
        if (d[i][k] + d[k][j] < d[i][j]) d[i][j] = d[i][k] + d[k][j];
      }
    }
  }
  write_int(d[0][n - 1]);
}
