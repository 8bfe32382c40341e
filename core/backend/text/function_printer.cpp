#include <algorithm>
#include <span>

#include "backend/text/instructions.h"
#include "backend/text/mnemonics.h"
#include "backend/text/printer.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

constexpr size_t kLongestComment = 80;
/// Deeper nesting is not indented further, or a listing could grow with the square of the program.
constexpr uint32_t kDeepestIndent = 40;

/// Program text made fit for a comment: on one line, and cut between characters if it is long.
std::string commentText(std::string_view heading, std::string_view text) {
  std::string comment = concat(";; ", heading, text.substr(0, 2 * kLongestComment));
  for (size_t i = 0; i < comment.size(); ++i) {
    const auto byte = static_cast<uint8_t>(comment[i]);
    const bool startsCharacter = (byte & 0xC0U) != 0x80U;
    if (i > kLongestComment && startsCharacter) return comment.substr(0, i) + "...";
    if (byte == '\n') {
      comment.replace(i++, 1, "\\n");
    } else if (byte < ' ') {
      comment[i] = ' ';
    }
  }
  return comment;
}

/// Trees can be deep, so the printer works from a stack of tasks and does not recurse.
class FunctionPrinter {
 public:
  FunctionPrinter(const Printable& input, uint32_t depth, Listing& listing)
      : input_(input), depth_(depth), listing_(listing) {}

  void print(BinaryenFunctionRef function) {
    const FunctionRemark& remark = input_.remarks.functions.at(BinaryenFunctionGetName(function));
    locals_ =
        input_.accesses == nullptr ? remark.locals : inferLocalNames(function, *input_.accesses);

    if (!remark.comment.empty()) line(";; " + remark.comment, {});
    line(concat("(func $", remark.name, signatureText(function, locals_)), remark.origin);
    ++depth_;
    const BinaryenIndex count = BinaryenFunctionGetNumVars(function);
    for (BinaryenIndex i = 0; i < count; ++i) {
      line(concat("(local $", locals_[locals_.size() - count + i], " ",
                  typeName(BinaryenFunctionGetVar(function, i)), ")"),
           remark.origin);
    }
    tasks_.push_back({Action::Expand, BinaryenFunctionGetBody(function), remark.origin});
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      perform(task);
    }
    --depth_;
    line(")", remark.origin);
  }

 private:
  enum class Action : uint8_t { Expand, ExpandStatement, Print, Open, Else, End };

  struct Task {
    Action action;
    Code code;
    std::optional<Span> origin;
    /// The origin of the innermost statement around the instruction.
    Span statement = {};
  };

  void perform(const Task& task) {
    switch (task.action) {
      case Action::Expand:
      case Action::ExpandStatement: expand(task); break;
      case Action::Print: instruction(task); break;
      case Action::Open:
        instruction(task);
        ++depth_;
        break;
      case Action::Else:
        --depth_;
        line("else", task.origin);
        ++depth_;
        break;
      case Action::End:
        --depth_;
        line("end", task.origin);
        // Binaryen knows that control never gets here, but a validator must be told.
        if (neverFinishes(task.code)) line("unreachable", task.origin);
        break;
    }
  }

  /// Replaces the task with those for the instruction and for all that is inside it.
  void expand(const Task& task) {
    Code code = task.code;
    std::optional<Span> origin = task.origin;
    Span statement = task.statement;
    const BinaryenExpressionId id = BinaryenExpressionGetId(code);
    const Remark* remark = remarkOn(code);
    // Passes turn an `if` into a `br_if` and back. The new one has no origin, but its test has.
    if (remark == nullptr && id == BinaryenIfId()) remark = remarkOn(BinaryenIfGetCondition(code));
    if (remark == nullptr && id == BinaryenBreakId())
      remark = remarkOn(BinaryenBreakGetCondition(code));
    if (remark != nullptr && remark->origin) {
      origin = remark->origin;
      if (task.action == Action::ExpandStatement) {
        statement = *origin;
        quoteSource(statement);
      }
    }
    const size_t first = tasks_.size();
    const auto add = [&](Action action, Code subject) {
      tasks_.push_back({action, subject, origin, statement});
    };
    // What follows a child that never finishes is dead, and may have no type to be printed with.
    const auto addEach = [&](Action action, std::span<const Code> codes) {
      for (Code child : codes) {
        add(action, child);
        if (neverFinishes(child)) return false;
      }
      return true;
    };

    const Codes children = childrenOf(code);
    if (id == BinaryenBlockId() && BinaryenBlockGetName(code) == nullptr) {
      addEach(Action::ExpandStatement, children);
    } else if (id == BinaryenBlockId() || id == BinaryenLoopId()) {
      add(Action::Open, code);
      addEach(Action::ExpandStatement, children);
      add(Action::End, code);
    } else if (id != BinaryenIfId()) {
      if (addEach(Action::Expand, children)) add(Action::Print, code);
    } else if (addEach(Action::Expand, {children.data(), 1})) {
      add(Action::Open, code);
      add(Action::ExpandStatement, children[1]);
      if (children.size() == 3) {
        add(Action::Else, code);
        add(Action::ExpandStatement, children[2]);
      }
      add(Action::End, code);
    }
    std::reverse(tasks_.begin() + static_cast<ptrdiff_t>(first), tasks_.end());
  }

  const Remark* remarkOn(Code code) const { return input_.remarks.code.find(code); }

  /// Heads the instructions for each line of the program with that line.
  void quoteSource(Span origin) {
    quoted_ = origin;
    const uint32_t number = input_.source.lineAt(origin.start);
    if (number == quotedLine_) return;
    quotedLine_ = number;
    std::string_view text = input_.source.text(input_.source.lineSpan(number));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
    line(commentText(concat(number, ": "), text), origin);
  }

  void instruction(const Task& task) {
    const Remark* remark = remarkOn(task.code);
    const bool belongsToStatement =
        remark != nullptr && remark->origin && task.statement.contains(*remark->origin);
    // An inlined routine has quoted its own lines, in the midst of this statement.
    if (belongsToStatement && !task.statement.contains(quoted_)) quoteSource(task.statement);
    line(instructionText(task.code, locals_, input_.remarks), task.origin);
    if (input_.accesses == nullptr && remark != nullptr && !remark->comment.empty())
      listing_.extend("  " + commentText("", remark->comment));
  }

  void line(std::string_view text, std::optional<Span> origin) {
    listing_.add(text, std::min(depth_, kDeepestIndent), origin);
  }

  const Printable& input_;
  uint32_t depth_;
  Listing& listing_;
  std::vector<std::string> locals_;
  std::vector<Task> tasks_;
  Span quoted_;
  uint32_t quotedLine_ = 0;
};

}  // namespace

void printFunction(const Printable& input, BinaryenFunctionRef function, uint32_t depth,
                   Listing& listing) {
  FunctionPrinter(input, depth, listing).print(function);
}

}  // namespace glassbox::backend
