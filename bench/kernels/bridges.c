#include "kernel.h"
#include "random.h"

static int64_t first[1000], entered[1000];
static int64_t next[2602], target[2602];
static int64_t arcs, visited, bridges;

static void add_arc(int64_t from, int64_t to) {
  target[arcs] = to;
  next[arcs] = first[from];
  first[from] = arcs;
  arcs++;
}

static void add_edge(int64_t a, int64_t b) {
  add_arc(a, b);
  add_arc(b, a);
}

static int64_t visit(int64_t node, int64_t edge_in) {
  visited++;
  entered[node] = visited;
  int64_t low = visited;
  for (int64_t arc = first[node]; arc != 0; arc = next[arc]) {
    int64_t reach = entered[target[arc]];
    if (reach == 0) {
      reach = visit(target[arc], arc / 2);
      if (reach > entered[node]) bridges++;
    }
    if (arc / 2 != edge_in && reach < low) low = reach;
  }
  return low;
}

void kernel(void) {
  for (int64_t graphs = read_int(0, 0); graphs > 0; graphs--) {
    arcs = 2;
    visited = 0;
    for (int64_t i = 0; i < 1000; i++) {
      first[i] = 0;
      entered[i] = 0;
    }
    for (int64_t i = 1; i < 1000; i++) add_edge(i, below(i));
    for (int64_t i = 0; i < 300; i++) add_edge(3 * i, below(1000));
    visit(0, 0);
  }
  write_int(bridges);
}
