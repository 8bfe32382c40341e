#include "kernel.h"
#include "random.h"

static int64_t edge[300][300], n;

static int64_t farthest(int64_t start) {
  int64_t far[300] = {0}, near = 0;
  bool done[300] = {false};
  for (int64_t i = 0; i < n; i++) far[i] = 1000000;
  far[start] = 0;
  for (int64_t round = 0; round < n; round++) {
    near = -1;
    for (int64_t i = 0; i < n; i++) {
      if (!done[i] && (near < 0 || far[i] < far[near])) near = i;
    }
    done[near] = true;
    for (int64_t i = 0; i < n; i++) {
      if (edge[near][i] > 0 && far[near] + edge[near][i] < far[i])
        far[i] = far[near] + edge[near][i];
    }
  }
  return far[near];
}

void kernel(void) {
  n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) {
    for (int64_t j = 0; j < n; j++) edge[i][j] = below(1000);
  }
  int64_t total = 0;
  for (int64_t i = 0; i < n; i++) total += farthest(i);
  write_int(total);
}
