#include "syntax/trace.h"

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "base/text.h"
#include "syntax/lexer.h"

namespace glassbox::syntax {
namespace {

/// Turns the lines that lemon prints into steps.
class TraceReader {
 public:
  explicit TraceReader(const Parsed& parsed)
      : parsed_(parsed), notation_(parsed.tree.notation()), parser_(*notation_.parser) {}

  /// `lines` is all that lemon printed while it dealt with the next token.
  void read(std::string_view lines) {
    for (; nextError_ < parsed_.errors.size() && parsed_.errors[nextError_].token == lookahead_;
         ++nextError_) {
      record(Action::Kind::Error, nextError_);
    }
    constexpr std::string_view kReduce = "Reduce ";
    for (const std::string_view line : split(lines, '\n')) {
      if (line.starts_with("Stack Overflow")) break;
      if (line.starts_with("Shift ")) shift();
      if (line.starts_with(kReduce)) reduce(integerValue(line.substr(kReduce.size())).value_or(0));
      if (line.starts_with("Accept")) record(Action::Kind::Accept, 0);
    }
    ++lookahead_;
  }

  Trace finish() { return std::move(trace_); }

 private:
  State state() const { return top_ ? trace_.entries[top_].state : 0; }

  void shift() {
    const Token& token = parsed_.tree.tokens()[lookahead_];
    const TokenCode terminal = notation_.kind(token.code).terminal();
    const State next = parser_.action(state(), terminal).target;
    top_ = trace_.entries.add({terminal, next, token.span, top_, {}});
    record(Action::Kind::Shift, 0);
  }

  void reduce(int64_t ruleNumber) {
    const Rule& rule = parser_.grammar().rules()[static_cast<size_t>(ruleNumber)];
    const Id<Trace::Entry> parent{trace_.entries.size()};
    Span span = top_ ? trace_.entries[top_].span.atEnd() : Span{};
    for (size_t popped = 0; popped < rule.right.size(); ++popped) {
      Trace::Entry& child = trace_.entries[top_];
      if (!child.span.empty()) span = span.empty() ? child.span : cover(span, child.span);
      child.parent = parent;
      top_ = child.below;
    }
    top_ = trace_.entries.add({rule.left, parser_.goTo(state(), rule.left), span, top_, {}});
    record(Action::Kind::Reduce, static_cast<uint32_t>(ruleNumber));
  }

  void record(Action::Kind action, uint32_t detail) {
    trace_.steps.push_back({action, detail, lookahead_, top_});
  }

  const Parsed& parsed_;
  const Notation& notation_;
  const Parser& parser_;
  Trace trace_;
  Id<Trace::Entry> top_;
  uint32_t lookahead_ = 0;
  uint32_t nextError_ = 0;
};

}  // namespace

Trace trace(const Parsed& parsed) {
  TraceReader reader(parsed);
  char* printed = nullptr;
  size_t size = 0;
  FILE* file = open_memstream(&printed, &size);
  const auto readPrinted = [&] {
    std::fflush(file);
    reader.read({printed, static_cast<size_t>(std::ftell(file))});
    std::fseek(file, 0, SEEK_SET);
  };

  Tree scratch(parsed.tree.notation(), parsed.tree.source(), parsed.tree.tokens());
  Diagnostics alreadyReported;
  buildTree(scratch, parsed.damage, alreadyReported, {file, readPrinted});
  std::fclose(file);
  std::free(printed);
  return reader.finish();
}

}  // namespace glassbox::syntax
