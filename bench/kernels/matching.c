#include "kernel.h"
#include "random.h"

static int64_t text[100000], pattern[8], border[9];

static int64_t advance(int64_t matched, int64_t letter) {
  while (matched >= 0 && pattern[matched] != letter) matched = border[matched];
  return matched + 1;
}

static int64_t count(int64_t n, int64_t m) {
  int64_t matched = 0, total = 0;
  border[0] = -1;
  for (int64_t i = 0; i < m; i++) {
    pattern[i] = below(2);
    border[i + 1] = advance(border[i], pattern[i]);
  }
  for (int64_t i = 0; i < n; i++) {
    matched = advance(matched, text[i]);
    if (matched == m) {
      total++;
      matched = border[m];
    }
  }
  return total;
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  int64_t rounds = read_int(0, 0), total = 0;
  for (int64_t i = 0; i < n; i++) text[i] = below(3);
  for (; rounds != 0; rounds--) total += count(n, 5);
  write_int(total);
}
