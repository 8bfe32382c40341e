#include "kernel.h"
#include "random.h"

static int64_t board[3][3], games, visited, total;

// Nested in has_won in the original, whose player it shares.
static bool owns(int64_t player, int64_t row, int64_t column) {
  return board[row][column] == player;
}

static bool has_won(int64_t player) {
  for (int64_t i = 0; i < 3; i++) {
    if (owns(player, i, 0) && owns(player, i, 1) && owns(player, i, 2)) return true;
    if (owns(player, 0, i) && owns(player, 1, i) && owns(player, 2, i)) return true;
  }
  return owns(player, 1, 1) &&
         ((owns(player, 0, 0) && owns(player, 2, 2)) || (owns(player, 0, 2) && owns(player, 2, 0)));
}

static int64_t minimax(int64_t player, int64_t free) {
  visited++;
  if (has_won(-player)) return -1;
  if (free == 0) return 0;
  int64_t best = -1;
  for (int64_t row = 0; row < 3; row++) {
    for (int64_t column = 0; column < 3; column++) {
      if (board[row][column] == 0) {
        board[row][column] = player;
        int64_t score = -minimax(-player, free - 1);
        board[row][column] = 0;
        if (score > best) best = score;
      }
    }
  }
  return best;
}

void kernel(void) {
  for (games = read_int(0, 0); games > 0; games--) {
    int64_t row = below(3);
    int64_t column = below(3);
    board[row][column] = 1;
    total += minimax(-1, 8) + 2;
    board[row][column] = 0;
  }
  write_int(visited * 1000 + total);
}
