#include "kernel.h"
#include "random.h"

static int64_t lhs[4], left[4], right[4];
static bool derives[6400][4];

static void rule(int64_t k, int64_t a, int64_t b, int64_t c) {
  lhs[k] = a;
  left[k] = b;
  right[k] = c;
}

static int64_t cell(int64_t n, int64_t start, int64_t length) { return start * n + length - 1; }

static int64_t parse(int64_t n) {
  int64_t found = 0;
  for (int64_t i = 0; i < n * n; i++) {
    for (int64_t k = 0; k < 4; k++) derives[i][k] = false;
  }
  for (int64_t i = 0; i < n; i++) derives[cell(n, i, 1)][1 + below(2)] = true;
  for (int64_t len = 2; len <= n; len++) {
    for (int64_t i = 0; i + len <= n; i++) {
      for (int64_t cut = 1; cut < len; cut++) {
        for (int64_t k = 0; k < 4; k++) {
          if (derives[cell(n, i, cut)][left[k]] && derives[cell(n, i + cut, len - cut)][right[k]])
            derives[cell(n, i, len)][lhs[k]] = true;
        }
      }
      if (derives[cell(n, i, len)][0]) found++;
    }
  }
  return found;
}

void kernel(void) {
  int64_t total = 0;
  rule(0, 0, 0, 0);
  rule(1, 0, 1, 2);
  rule(2, 0, 1, 3);
  rule(3, 3, 0, 2);
  for (int64_t words = read_int(0, 0); words > 0; words--) total += parse(60 + below(21));
  write_int(total);
}
