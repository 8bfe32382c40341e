// Finds every clique of a random graph: each group of people who all know each other.
#include "kernel.h"
#include "random.h"

enum { MOST = 400 };
static bool knows[MOST][MOST];
static int64_t member[MOST], people;

static bool knows_all(int64_t person, int64_t size) {
  for (int64_t i = 1; i <= size; i++) {
    if (!knows[person - 1][member[i - 1] - 1]) return false;
  }
  return true;
}

static int64_t grow(int64_t size, int64_t first) {
  int64_t sum = size;
  for (int64_t person = first; person <= people; person++) {
    if (knows_all(person, size)) {
      member[size] = person;
      sum += grow(size + 1, person + 1);
    }
  }
  return sum;
}

void kernel(void) {
  people = read_int(0, 0);
  for (int64_t i = 1; i <= people; i++) {
    for (int64_t j = 1; j < i; j++) knows[i - 1][j - 1] = knows[j - 1][i - 1] = below(100) < 40;
  }
  write_int(grow(0, 1));
}
