// Input and output for the C kernels: Glassbox's own imports in WebAssembly, and stdio natively.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void kernel(void);

#ifdef __wasm__

#define IMPORT(name) __attribute__((import_module("glassbox"), import_name(#name)))
IMPORT(read_int) int64_t read_int(int line, int column);
IMPORT(write_int) void write_int(int64_t value);
IMPORT(write_fixed) void write_fixed(double value, int decimals);
IMPORT(write_real) void write_real(double value);

#else

#include <inttypes.h>
#include <stdio.h>

static inline int64_t read_int(int line, int column) {
  int64_t value = 0;
  return scanf("%" SCNd64, &value) == 1 ? value : 0;
}
static inline void write_int(int64_t value) { printf("%" PRId64, value); }
static inline void write_fixed(double value, int decimals) { printf("%.*f", decimals, value); }
static inline void write_real(double value) { printf("%.17g", value); }

#include <time.h>

// Reports the kernel's own processor time, in milliseconds, on stderr.
int main(void) {
  const clock_t start = clock();
  kernel();
  fprintf(stderr, "%f", 1000.0 * (clock() - start) / CLOCKS_PER_SEC);
}

#endif
