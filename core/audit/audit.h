#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ir/ir.h"

/// Tells whether every right compiler must give a program the same output.
///
/// Glassbox defines much that the handouts leave open. `int x; printInt(x);` prints 0 here, but a
/// student's compiler may print anything, so that program must not be used to judge it. The audit
/// finds such things by interpreting the IR on one input, and watching each step.
namespace glassbox::audit {

enum class Hazard : uint8_t {
  /// An int that does not fit the course's width.
  Overflow,
  /// A variable that is used before it is set.
  Unset,
  /// Two operands, of which one changes what the other uses.
  Order,
  /// A real that four bytes cannot hold exactly, or that must be rounded to be printed.
  Rounding,
  RunTimeError,
  /// The audit gave up, after many steps or deep recursion.
  TooLong,
};

struct Finding {
  Hazard hazard;
  Span span;
};

struct FirstValue {
  Span span;
  /// An int, a whole real or a bool, as a literal: "-3", "2.00", "true".
  std::string text;
};

struct Report {
  /// The first of each hazard. With none, the program is portable.
  std::vector<Finding> findings;
  /// The bytes at the start of the input that the program read.
  size_t inputUsed = 0;
  /// For shrinking: the statements that never ran, and what each expression first came to.
  std::vector<Span> unreached;
  std::vector<FirstValue> values;
};

/// `integerBits` is the width of the course's ints, at most 32.
Report audit(const ir::Program& program, std::string_view input, int integerBits);

}  // namespace glassbox::audit
