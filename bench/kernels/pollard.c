#include "kernel.h"
#include "random.h"

static int64_t mod(int64_t a, int64_t b) { return a - a / b * b; }

static int64_t gcd(int64_t a, int64_t b) {
  if (b == 0) return a;
  return gcd(b, mod(a, b));
}

static int64_t rho(int64_t n, int64_t c) {
  int64_t slow = 2, fast = 2;
  for (;;) {
    int64_t factor;
    slow = mod(slow * slow + c, n);
    fast = mod(fast * fast + c, n);
    fast = mod(fast * fast + c, n);
    if (slow > fast)
      factor = gcd(n, slow - fast);
    else
      factor = gcd(n, fast - slow);
    if (factor != 1) return factor;
  }
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t count = read_int(0, 0); count > 0; count--) {
    int64_t n = 2 * below(20000) + 10001;
    n *= 2 * below(20000) + 10001;
    for (int64_t c = 1;; c++) {
      const int64_t factor = rho(n, c);
      if (factor != n || c == 10) {
        total += factor;
        break;
      }
    }
  }
  write_int(total);
}
