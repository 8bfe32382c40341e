#include "kernel.h"

static int64_t ring[32];
static bool used[32], prime[64];
static int64_t n;

static bool is_prime(int64_t number) {
  for (int64_t divisor = 2; divisor * divisor <= number; divisor++) {
    if (number / divisor * divisor == number) return false;
  }
  return number >= 2;
}

static int64_t complete(int64_t placed) {
  if (placed == n) return prime[ring[n - 1] + ring[0]] ? 1 : 0;
  int64_t rings = 0;
  for (int64_t number = 2; number <= n; number++) {
    if (!used[number] && prime[ring[placed - 1] + number]) {
      used[number] = true;
      ring[placed] = number;
      rings += complete(placed + 1);
      used[number] = false;
    }
  }
  return rings;
}

void kernel(void) {
  const int64_t largest = read_int(0, 0);
  for (int64_t i = 0; i < 2 * largest; i++) prime[i] = is_prime(i);
  ring[0] = 1;
  int64_t total = 0;
  for (n = 2; n <= largest; n++) total += complete(1);
  write_int(total);
}
