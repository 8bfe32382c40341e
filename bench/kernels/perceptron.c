#include "kernel.h"
#include "random.h"

enum { SAMPLES = 500, FEATURES = 16 };
static double x[SAMPLES][FEATURES];
static int64_t label[SAMPLES];

static int64_t predict(int64_t sample, double* weight) {
  double sum = weight[0];
  for (int64_t j = 1; j <= FEATURES; j++) sum += weight[j] * x[sample - 1][j - 1];
  if (sum > 0.0) return 1;
  return -1;
}

static int64_t epoch(double rate, double* weight) {
  int64_t mistakes = 0;
  for (int64_t i = 1; i <= SAMPLES; i++) {
    if (predict(i, weight) != label[i - 1]) {
      weight[0] += rate * label[i - 1];
      for (int64_t j = 1; j <= FEATURES; j++) weight[j] += rate * label[i - 1] * x[i - 1][j - 1];
      mistakes++;
    }
  }
  return mistakes;
}

void kernel(void) {
  double hidden[FEATURES + 1] = {0}, learnt[FEATURES + 1] = {0};
  int64_t epochs = read_int(0, 0), total = 0;
  for (int64_t j = 0; j <= FEATURES; j++) hidden[j] = below(200) / 100.0 - 1.0;
  for (int64_t i = 1; i <= SAMPLES; i++) {
    for (int64_t j = 1; j <= FEATURES; j++) x[i - 1][j - 1] = below(2000) / 1000.0 - 1.0;
    label[i - 1] = predict(i, hidden);
    if (below(20) == 0) label[i - 1] = -label[i - 1];
  }
  for (; epochs > 0; epochs--) total += epoch(0.1, learnt);
  write_int(total);
}
