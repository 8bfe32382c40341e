#include "kernel.h"
#include "random.h"

static bool linked[1500][1500];
static int64_t n;

static double clustering(int64_t node) {
  int64_t neighbour[1500] = {0}, degree = 0, triangles = 0;
  for (int64_t i = 0; i < n; i++) {
    if (linked[node][i]) neighbour[degree++] = i;
  }
  if (degree < 2) return 0;
  for (int64_t i = 0; i < degree; i++) {
    for (int64_t j = i + 1; j < degree; j++) {
      if (linked[neighbour[i]][neighbour[j]]) triangles++;
    }
  }
  return 2.0 * triangles / (degree * (degree - 1));
}

void kernel(void) {
  n = read_int(0, 0);
  for (int64_t a = 0; a < n; a++) {
    for (int64_t b = 0; b < a; b++) {
      linked[a][b] = below(100) < 30;
      linked[b][a] = linked[a][b];
    }
  }
  double total = 0;
  for (int64_t a = 0; a < n; a++) total += clustering(a);
  write_real(total / n);
}
