#include "kernel.h"
#include "random.h"

static int64_t key[4001], next[4001][12];
static int64_t nodes, lists, found;

static void insert(int64_t value) {
  int64_t before[12] = {0}, node = 0, level = 12;
  do {
    level--;
    while (next[node][level] != 0 && key[next[node][level]] < value) node = next[node][level];
    before[level] = node;
  } while (level != 0);
  int64_t height = 1;
  while (height < 12 && below(100) < 50) height++;
  nodes++;
  key[nodes] = value;
  for (; level < height; level++) {
    next[nodes][level] = next[before[level]][level];
    next[before[level]][level] = nodes;
  }
}

static bool contains(int64_t value) {
  int64_t node = 0, level = 11;
  while (level >= 0) {
    const int64_t ahead = next[node][level];
    if (ahead == 0 || key[ahead] > value)
      level--;
    else if (key[ahead] == value)
      return true;
    else
      node = ahead;
  }
  return false;
}

void kernel(void) {
  for (lists = read_int(0, 0); lists > 0; lists--) {
    for (int64_t i = 0; i < 12; i++) next[0][i] = 0;
    nodes = 0;
    while (nodes < 4000) insert(below(20000));
    for (int64_t i = 0; i < 8000; i++) {
      if (contains(below(20000))) found++;
    }
  }
  write_int(found);
}
