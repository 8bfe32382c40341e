#include "kernel.h"

// The variables of solve, which its nested routines share.
struct Puzzle {
  int64_t base, digit[8];
  bool taken[32];
  int64_t sum;
};

static int64_t largest, radix, total;

static int64_t word(const struct Puzzle* p, int64_t a, int64_t b, int64_t c, int64_t d) {
  return ((p->digit[a] * p->base + p->digit[b]) * p->base + p->digit[c]) * p->base + p->digit[d];
}

static void assign(struct Puzzle* p, int64_t letter) {
  if (letter == 8) {
    const int64_t money = word(p, 4, 5, 2, 1) * p->base + p->digit[7];
    if (word(p, 0, 1, 2, 3) + word(p, 4, 5, 6, 1) == money) p->sum += money;
    return;
  }
  for (int64_t guess = letter == 0 || letter == 4 ? 1 : 0; guess < p->base; guess++) {
    if (!p->taken[guess]) {
      p->taken[guess] = true;
      p->digit[letter] = guess;
      assign(p, letter + 1);
      p->taken[guess] = false;
    }
  }
}

static int64_t solve(int64_t base) {
  struct Puzzle puzzle = {.base = base};
  assign(&puzzle, 0);
  return puzzle.sum;
}

void kernel(void) {
  largest = read_int(0, 0);
  for (radix = 8; radix <= largest; radix++) total += solve(radix);
  write_int(total);
}
