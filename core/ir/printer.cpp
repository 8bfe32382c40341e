#include "ir/printer.h"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <span>
#include <unordered_map>

#include "base/text.h"
#include "ir/places.h"

namespace glassbox::ir {
namespace {

std::string_view nameOf(Op op) {
  static constexpr auto kNames = std::to_array<std::string_view>({
      "",    "",        "",          "",       "neg",    "add",  "sub",  "mul",       "div",
      "rem", "eq",      "ne",        "lt",     "le",     "gt",   "ge",   "not",       "and",
      "or",  "convert", "check_tag", "choose", "assign", "call", "read", "read_byte",
  });
  static_assert(kNames.size() == static_cast<size_t>(Op::ReadByte) + 1);
  return kNames[static_cast<size_t>(op)];
}

/// The fewest digits that read back as the same number.
std::string realText(double value) {
  std::array<char, 32> digits{};
  for (int precision = 15; precision <= 17; ++precision) {
    std::snprintf(digits.data(), digits.size(), "%.*g", precision, value);
    if (std::strtod(digits.data(), nullptr) == value) break;
  }
  const std::string text = digits.data();
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string stringText(std::string_view value) {
  std::string text = "\"";
  for (const char byte : value) {
    std::array<char, 5> escape{};
    std::snprintf(escape.data(), escape.size(), "\\x%02x", static_cast<unsigned char>(byte));
    if (byte == '"' || byte == '\\') text += '\\';
    text += static_cast<unsigned char>(byte) < ' ' ? escape.data() : std::string(1, byte);
  }
  return text + '"';
}

class Printer {
 public:
  explicit Printer(const Program& program) : program_(program) { nameVariables(); }

  Listing run() {
    for (const Variable& variable : program_.variables) {
      if (variable.kind != VariableKind::Global) continue;
      line(variable.span, concat("global ", declaration(program_.variables.idOf(variable))));
    }
    for (const Routine& each : program_.routines) routine(each);
    return std::move(listing_);
  }

 private:
  /// Shadowing gives several variables one name; here a later one gets a number.
  void nameVariables() {
    using Uses = std::unordered_map<std::string_view, int>;
    Uses globals;
    std::vector<Uses> locals(program_.routines.size());
    const auto usesIn = [&](RoutineId owner) -> Uses& {
      return owner ? locals[owner.index] : globals;
    };
    for (const Variable& variable : program_.variables) {
      int count = ++usesIn(variable.owner)[variable.name];
      for (RoutineId outer = variable.owner; outer;) {
        outer = program_.routines[outer].parent;
        const Uses& uses = usesIn(outer);
        if (const auto found = uses.find(variable.name); found != uses.end())
          count += found->second;
      }
      names_.push_back(count == 1 ? variable.name : concat(variable.name, "'", count));
    }
  }

  void line(std::optional<Span> origin, std::string_view text) {
    listing_.add(text, depth_, origin);
  }

  std::string declaration(VariableId id) const {
    const Variable& variable = program_.variables[id];
    return concat(variable.kind == VariableKind::Reference ? "ref " : "", names_[id.index], ": ",
                  program_.types[variable.type].name);
  }

  void routine(const Routine& routine) {
    const RoutineId id = program_.routines.idOf(routine);
    std::vector<std::string> parameters;
    for (const VariableId parameter : routine.parameters)
      parameters.push_back(declaration(parameter));
    std::vector<std::string> results;
    for (const TypeId result : routine.results) results.push_back(program_.types[result].name);

    if (!listing_.text().empty()) line(std::nullopt, "");
    line(routine.span, concat(id == program_.entry ? "entry " : "", "routine ",
                              qualifiedName(program_, id), "(", joined(parameters, ", "), ")",
                              results.empty() ? "" : " -> ", joined(results, ", ")));
    block(routine.body);
    line(routine.closing, "end");
  }

  void block(const Block& statements) {
    ++depth_;
    for (const StmtId id : statements) statement(program_.stmts[id]);
    --depth_;
  }

  void statement(const Stmt& stmt) {
    switch (stmt.kind) {
      case StmtKind::Declare:
        return line(stmt.span, concat("declare ", declaration(stmt.variable)));
      case StmtKind::Evaluate: return evaluation(stmt);
      case StmtKind::Receive:
        line(stmt.span, "");
        list(stmt.items);
        listing_.extend(" := ");
        return expression(stmt.value);
      case StmtKind::Write:
        line(stmt.span, stmt.format == Format::Plain
                            ? "write "
                            : (stmt.format == Format::Byte ? "write_byte " : "write_fixed "));
        return expression(stmt.value);
      case StmtKind::If:
      case StmtKind::While: return compound(stmt);
      case StmtKind::Repeat:
        line(stmt.span, "repeat");
        block(stmt.body);
        line(program_.exprs[stmt.value].span, "until ");
        return expression(stmt.value);
      case StmtKind::Break:
        return line(stmt.span, stmt.levels == 1 ? "break" : concat("break ", stmt.levels));
      case StmtKind::Continue: return line(stmt.span, "continue");
      case StmtKind::Return:
        line(stmt.span, stmt.items.empty() ? "return" : "return ");
        return list(stmt.items);
    }
  }

  void evaluation(const Stmt& stmt) {
    const Expr& expr = program_.exprs[stmt.value];
    line(stmt.span, "");
    if (expr.op != Op::Assign) return expression(stmt.value);
    expression(expr.operands[0]);
    listing_.extend(" := ");
    expression(expr.operands[1]);
  }

  void compound(const Stmt& stmt) {
    if (stmt.value) {
      line(stmt.span, stmt.kind == StmtKind::If ? "if " : "while ");
      expression(stmt.value);
    } else {
      line(stmt.span, "loop");
    }
    block(stmt.body);
    if (!stmt.otherwise.empty()) line(stmt.span, "else");
    block(stmt.otherwise);
    if (!stmt.update.empty()) line(stmt.span, "step");
    block(stmt.update);
    line(stmt.span, "end");
  }

  void list(std::span<const ExprId> items) {
    for (const ExprId& item : items) {
      if (&item != items.data()) listing_.extend(", ");
      expression(item);
    }
  }

  void expression(ExprId id) {
    const Expr& expr = program_.exprs[id];
    std::span<const ExprId> operands = expr.operands;
    if (expr.op == Op::Element || expr.op == Op::Field) {
      expression(operands.front());
      operands = operands.subspan(1);
    }
    head(expr);
    if (expr.op == Op::Constant || expr.op == Op::Variable || expr.op == Op::Field) return;
    listing_.extend(expr.op == Op::Element ? "[" : "(");
    list(operands);
    listing_.extend(expr.op == Op::Element ? "]" : ")");
  }

  /// Prints the expression's name or value, without its operands. It is a function of its own so
  /// that its strings take no room in the frames of the recursive `expression`.
  [[gnu::noinline]] void head(const Expr& expr) {
    if (expr.op == Op::Constant) {
      listing_.extend(constant(expr));
    } else if (expr.op == Op::Variable) {
      listing_.extend(names_[expr.variable.index]);
    } else if (expr.op == Op::Field) {
      listing_.extend(concat(".", fieldOf(program_, expr).name));
    } else if (expr.op == Op::CheckTag) {
      listing_.extend(concat("check_tag_is_", expr.integer));
    } else if (expr.op == Op::Call) {
      listing_.extend(concat("call ", qualifiedName(program_, expr.routine)));
    } else if (expr.op == Op::Convert || expr.op == Op::Read) {
      listing_.extend(
          concat(expr.op == Op::Read ? "read_" : "to_", program_.types[expr.type].name));
    } else {
      listing_.extend(nameOf(expr.op));
    }
  }

  std::string constant(const Expr& expr) const {
    if (expr.type == kReal) return realText(expr.real);
    if (expr.type == kString) return stringText(program_.texts[expr.text]);
    if (expr.type == kBool) return expr.integer != 0 ? "true" : "false";
    return concat(expr.integer);
  }

  const Program& program_;
  std::vector<std::string> names_;
  Listing listing_;
  size_t depth_ = 0;
};

}  // namespace

Listing print(const Program& program) { return Printer(program).run(); }

std::string qualifiedName(const Program& program, RoutineId id) {
  std::string name = program.routines[id].name;
  for (id = program.routines[id].parent; id && id != program.entry;
       id = program.routines[id].parent) {
    name = concat(program.routines[id].name, ".", name);
  }
  return name;
}

}  // namespace glassbox::ir
