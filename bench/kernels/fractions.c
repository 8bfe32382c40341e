#include "kernel.h"

struct Fraction {
  int64_t top, bottom;
};

static int64_t gcd(int64_t a, int64_t b) {
  while (b != 0) {
    const int64_t rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static struct Fraction add(struct Fraction a, struct Fraction b) {
  const int64_t top = a.top * b.bottom + b.top * a.bottom, bottom = a.bottom * b.bottom;
  const int64_t common = gcd(top, bottom);
  return (struct Fraction){top / common, bottom / common};
}

void kernel(void) {
  struct Fraction total = {0, 0};
  for (int64_t n = read_int(0, 0); n > 0; n--) {
    const struct Fraction sum = add((struct Fraction){n, 360}, (struct Fraction){7, n});
    total.top += sum.top;
    total.bottom += sum.bottom;
  }
  write_int(total.bottom);
}
