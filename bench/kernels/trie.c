#include "kernel.h"
#include "random.h"

static int64_t child[100000], word[10], nodes;
static bool ends[25000];

static int64_t new_node(void) {
  for (int64_t letter = 0; letter < 4; letter++) child[nodes * 4 + letter] = 0;
  ends[nodes] = false;
  nodes++;
  return nodes - 1;
}

static int64_t make_word(void) {
  const int64_t length = 5 + below(6);
  for (int64_t i = 0; i < length; i++) word[i] = below(4);
  return length;
}

static void insert(int64_t length) {
  int64_t node = 0;
  for (int64_t i = 0; i < length; i++) {
    const int64_t slot = node * 4 + word[i];
    if (child[slot] == 0) child[slot] = new_node();
    node = child[slot];
  }
  ends[node] = true;
}

static bool contains(int64_t length) {
  int64_t node = 0;
  for (int64_t i = 0; i < length; i++) {
    node = child[node * 4 + word[i]];
    if (node == 0) return false;
  }
  return ends[node];
}

void kernel(void) {
  int64_t found = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) {
    nodes = 0;
    new_node();
    for (int64_t i = 0; i < 2000; i++) insert(make_word());
    for (int64_t i = 0; i < 6000; i++) {
      if (contains(make_word())) found++;
    }
  }
  write_int(found);
}
