#include "kernel.h"

static bool crossed[1000000];

static int64_t countPrimes(int64_t limit) {
  int64_t count = 0;
  for (int64_t n = 0; n < limit; n++) crossed[n] = false;
  for (int64_t n = 2; n < limit; n++) {
    if (!crossed[n]) {
      count++;
      for (int64_t multiple = n * n; multiple < limit; multiple += n) crossed[multiple] = true;
    }
  }
  return count;
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds != 0; rounds--)
    total += countPrimes(1000000 - rounds);
  write_int(total);
}
