#include "kernel.h"

void kernel(void) {
  const int64_t limit = read_int(0, 0);
  int64_t longest = 0;
  for (int64_t start = 1; start < limit; start++) {
    int64_t length = 0;
    for (int64_t n = start; n > 1; length++) n = n / 2 * 2 == n ? n / 2 : 3 * n + 1;
    if (length > longest) longest = length;
  }
  write_int(longest);
}
