#include "kernel.h"
#include "random.h"

struct Search {
  int64_t weight[40], n, wanted;
};

static int64_t from(const struct Search* s, int64_t index, int64_t sum) {
  if (sum == s->wanted) return 1;
  if (index == s->n || sum > s->wanted) return 0;
  return from(s, index + 1, sum + s->weight[index]) + from(s, index + 1, sum);
}

static int64_t subsets(int64_t n, int64_t wanted) {
  struct Search s = {.n = n, .wanted = wanted};
  for (int64_t i = 0; i < n; i++) s.weight[i] = 1 + below(100);
  return from(&s, 0, 0);
}

void kernel(void) {
  const int64_t size = read_int(0, 0);
  write_int(subsets(size, 25 * size));
}
