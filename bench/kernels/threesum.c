#include "kernel.h"
#include "random.h"

static int64_t list[20000];
static int64_t n, i, total;

static int64_t count_pairs(int64_t from, int64_t wanted) {
  int64_t low = from, high = n - 1, pairs = 0;
  while (low < high) {
    const int64_t sum = list[low] + list[high];
    if (sum < wanted) {
      low++;
    } else if (sum > wanted) {
      high--;
    } else {
      pairs++;
      low++;
      high--;
    }
  }
  return pairs;
}

void kernel(void) {
  n = read_int(0, 0);
  list[0] = -5 * n;
  for (i = 1; i < n; i++) list[i] = list[i - 1] + 1 + below(19);
  for (i = 0; i < n; i++) total += count_pairs(i + 1, -list[i]);
  write_int(total);
}
