// The languages' run-time rules in C, for the programs that c.ts writes.

#include <inttypes.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#ifdef AS_A_STUDENT_MIGHT
// Differs from Glassbox wherever a handout allows: narrow numbers, variables that start as junk,
// and operands from right to left.
typedef int32_t Int;
typedef float Real;
#define START(variable) memset(&variable, 0x5A, sizeof variable)
#define THEN(first, second) second first
#else
typedef int64_t Int;
typedef double Real;
#define START(variable) memset(&variable, 0, sizeof variable)
#define THEN(first, second) first second
#endif

/// A variable starts as NULL, which stands for the empty string.
typedef const char* string;

static jmp_buf stopped;
static const int64_t* unread;
static int unread_count;

static _Noreturn void fail(const char* code, int line) {
  printf("[%s on line %d]", code, line);
  longjmp(stopped, 1);
}

/// Runs one program. A NUL byte ends its output.
static void run(void (*program)(void)) {
  if (setjmp(stopped) == 0) {
    program();
  }
  putchar('\0');
}

static void open_input(const int64_t* numbers, int count) {
  unread = numbers;
  unread_count = count;
}

static void read_int(Int* target, const char* prompt, int line) {
  fputs(prompt, stdout);
  if (unread_count-- == 0) {
    fail("input-ended", line);
  }
  *target = *unread++;
}

static int64_t offset(int64_t index, int64_t low, int64_t high, int line) {
  if (index < low || index > high) {
    fail("subscript-out-of-range", line);
  }
  return index - low;
}

static void check_divisor(double divisor, int line) {
  if (divisor == 0) {
    fail("division-by-zero", line);
  }
}

static int64_t divide_int(int64_t left, int64_t right, int line) {
  check_divisor((double)right, line);
  return right == -1 ? -left : left / right;
}

static int64_t remainder_int(int64_t left, int64_t right, int line) {
  return left - divide_int(left, right, line) * right;
}

static double divide_real(double left, double right, int line) {
  check_divisor(right, line);
  return left / right;
}

static string text(string value) { return value ? value : ""; }

static void print_int(int64_t value) { printf("%" PRId64, value); }

static void print_bool(bool value) { printf("%s", value ? "true" : "false"); }

static void print_string(string value) { printf("%s", text(value)); }

/// printf has no shortest form, so this prints the bits, and gcc.ts formats them.
static void print_real(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  printf("{%016" PRIx64 "}", bits);
}
