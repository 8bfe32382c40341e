#include "kernel.h"
#include "random.h"

static int64_t top[5000];

static int64_t find_pile(int64_t card, int64_t piles) {
  int64_t low = 0, high = piles;
  while (low < high) {
    const int64_t middle = (low + high) / 2;
    if (top[middle] < card)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static int64_t count_piles(int64_t cards) {
  int64_t piles = 0;
  for (int64_t dealt = 0; dealt < cards; dealt++) {
    const int64_t card = below(1000000);
    const int64_t pile = find_pile(card, piles);
    top[pile] = card;
    if (pile == piles) piles++;
  }
  return piles;
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t games = read_int(0, 0); games > 0; games--) total += count_piles(5000);
  write_int(total);
}
