#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/id.h"
#include "base/span.h"
#include "ir/types.h"

/// The typed, structured program that every checker builds and the back end compiles.
///
/// Expressions and statements form trees: none has two parents. Everything is evaluated left to
/// right, and an operand (a whole array too) keeps the value that it had when it was evaluated.
namespace glassbox::ir {

struct Variable;
struct Expr;
struct Stmt;
struct Routine;
using VariableId = Id<Variable>;
using ExprId = Id<Expr>;
using StmtId = Id<Stmt>;
using RoutineId = Id<Routine>;
using Block = std::vector<StmtId>;

enum class VariableKind : uint8_t {
  Global,     // has no owner, and is zero when the program starts
  Local,      // is zeroed by its Declare statement, which comes before every use
  Parameter,  // a copy of its argument
  Reference,  // a parameter that stands for its argument, which is a place
  Temporary,  // a scalar of the checker's making: assigned before use, and hidden from users
};

struct Variable {
  /// Not unique, since scopes shadow.
  std::string name;
  TypeId type;
  VariableKind kind = VariableKind::Local;
  RoutineId owner = {};
  /// The name in its declaration.
  Span span = {};
  /// The text in which the name can be seen. Where two of one name are visible, the one whose
  /// span starts later hides the other.
  Span visible = {};
};

enum class Op : uint8_t {
  Constant,  // `integer` (an int; 0 or 1 for a bool), `real`, or `text` (a string)

  // Places, which can be assigned and passed by reference. As an operand, a place gives its value.
  // They compose: `a[i].x` is a Field of an Element of a Variable.
  Variable,  // `variable`
  Element,  // array place, then a subscript per dimension, each checked as soon as it is evaluated;
            // the optimiser sets a bit of `integer` for each that it has proved in bounds
  Field,    // record or union place; picks its field number `integer`, counting from 0

  // Operands and result are all ints or all reals; Remainder takes only ints. Ints wrap, minimum
  // / -1 included. A divisor of zero, int or real, is a run-time error at `anchor`.
  Negate,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,

  // Two scalars of one type give a bool. Strings compare by unsigned bytes; bools have no order.
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,

  Not,
  And,  // short-circuits
  Or,   // short-circuits

  // Int to real; real to int (truncating, saturating, NaN to 0); int, real or string to bool
  // (false for zero and for the empty string).
  Convert,
  CheckTag,  // int or real tag, value; gives the value if the tag equals `integer`, and otherwise
             // fails at `anchor` with the message `text`, in which {} stands for the tag
  Conditional,  // condition, scalar if true, scalar if false; only the chosen one is evaluated
  Assign,       // place, value of the same type (aggregates too); gives the value stored
  Call,         // `routine`(operands…); Void unless the routine has exactly one result
  Read,         // an int, real, bool or string from the input, with errors at `anchor`; an
                // operand, if there is one, is a string Constant to print first as a prompt
  ReadByte,     // the next byte of the input, as an int

  // Evaluates its operands and gives the last, a scalar. Only the optimiser makes one.
  Sequence,
};

struct Expr {
  Op op = Op::Constant;
  TypeId type;
  Span span = {};
  /// Where a run-time error points: the operator, say. A bad subscript is reported at its own span.
  Span anchor = {};
  std::vector<ExprId> operands = {};
  VariableId variable = {};
  RoutineId routine = {};
  int64_t integer = 0;
  double real = 0;
  /// An index into `Program::texts`.
  uint32_t text = 0;

  bool isPlace() const { return op == Op::Variable || op == Op::Element || op == Op::Field; }
};

/// The `integer` of a Remainder that the optimiser made of `a - a / b * b`. Its error is a
/// division's.
inline constexpr int64_t kWrittenAsDivision = 1;

/// The `integer` of an Assign that `reuseLoads` added, to keep a value in a temporary of its own.
inline constexpr int64_t kKeepsValue = 1;

enum class StmtKind : uint8_t {
  Declare,   // sets `variable` to zero, each time that it is reached
  Evaluate,  // `value`, whose results are dropped; assignments and calls take this form
  Receive,   // the Call `value`, then stores its results in order in the scalar or record Variable
             // places `items`
  Write,     // the scalar `value`, in `format`
  If,        // `value` ? `body` : `otherwise`
  While,     // while `value` do `body` and then `update`; with no `value`, for ever
  Repeat,    // `body` until `value`
  Break,     // leaves `levels` loops of the same routine
  Continue,  // goes on to the `update` of the innermost loop, which is a While
  Return,    // `items`, one per result of the routine
};

enum class Format : uint8_t {
  Plain,        // ints in decimal, reals in their shortest form, `true` or `false`, strings as is
  TwoDecimals,  // a real
  Byte,         // the low 8 bits of an int
};

struct Stmt {
  StmtKind kind = StmtKind::Evaluate;
  /// The whole source statement. One of those may become several of these.
  Span span = {};
  /// Whether the debugger stops here, as it does at the first Stmt of each source statement. At
  /// an If or a loop it stops each time before the condition. Never set on a Declare.
  bool startsStep = false;
  /// A While that the optimiser has written out. It runs once, and is kept for its Breaks to leave.
  bool isUnrolled = false;
  ExprId value = {};
  std::vector<ExprId> items = {};
  Block body = {};
  Block otherwise = {};
  /// The step of a `for` loop, such as `i = i + 1`: Evaluate statements that end each turn.
  Block update = {};
  /// The text to show for a loop's condition, if the statement does not begin with it: the
  /// `until c` of a Repeat, or the `i < n` of a `for`.
  Span test = {};
  VariableId variable = {};
  uint32_t levels = 1;
  Format format = Format::Plain;
};

struct Routine {
  /// Not unique, since routines nest.
  std::string name;
  /// The routine around it, whose variables (and its ancestors') it may use.
  RoutineId parent = {};
  std::vector<VariableId> parameters = {};
  /// Of any type, aggregates too.
  std::vector<TypeId> results = {};
  Block body = {};
  Span span = {};
  Span nameSpan = {};
  /// Its last token. A routine that has results and gets there fails at run time.
  Span closing = {};
};

struct Program {
  Types types;
  Store<Variable> variables = {};
  Store<Expr> exprs = {};
  Store<Stmt> stmts = {};
  /// A routine comes after its parent. A caller is the callee's parent or lies inside it; a
  /// routine with no parent can be called from anywhere.
  Store<Routine> routines = {};
  std::vector<std::string> texts = {};
  /// Has no parameters and no results. The program may call it too.
  RoutineId entry = {};
};

}  // namespace glassbox::ir
