#include "kernel.h"
#include "random.h"

static int64_t best[100001];

void kernel(void) {
  int64_t items = read_int(0, 0);
  const int64_t capacity = read_int(0, 0);
  for (; items > 0; items--) {
    const int64_t weight = 1 + below(200);
    const int64_t value = below(1000);
    for (int64_t room = capacity; room >= weight; room--) {
      if (best[room - weight] + value > best[room]) best[room] = best[room - weight] + value;
    }
  }
  write_int(best[capacity]);
}
