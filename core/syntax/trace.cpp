#include "syntax/trace.h"

#include <string_view>

namespace glassbox::syntax {
namespace {

/// Turns the lines of lemon's trace into steps.
class TraceReader {
 public:
  explicit TraceReader(const Parsed& parsed)
      : parsed_(parsed), notation_(parsed.tree.notation()), parser_(*notation_.parser) {}

  void startToken(uint32_t token) {
    lookahead_ = token;
    for (; nextError_ < parsed_.errors.size() && parsed_.errors[nextError_].token == token;
         ++nextError_) {
      record(Action::Kind::Error, nextError_);
    }
  }

  void read(const TraceLine& line) {
    using Kind = TraceLine::Kind;
    const auto* arguments = line.arguments.begin();
    hasOverflowed_ = hasOverflowed_ || line.kind == Kind::Overflow;
    if (hasOverflowed_) return;
    if (line.kind == Kind::Reduce) reduce(std::get<int64_t>(arguments[1]));
    if (line.kind == Kind::Accept) record(Action::Kind::Accept, 0);
    if (line.kind == Kind::Push && std::get<const char*>(arguments[1]) == std::string_view("Shift"))
      shift();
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
  bool hasOverflowed_ = false;
};

}  // namespace

Trace trace(const Parsed& parsed) {
  TraceReader reader(parsed);
  Tree scratch(parsed.tree.notation(), parsed.tree.source(), parsed.tree.tokens());
  Diagnostics alreadyReported;
  buildTree(scratch, parsed.damage, alreadyReported,
            {.beforeToken = [&](uint32_t token) { reader.startToken(token); },
             .onLine = [&](const TraceLine& line) { reader.read(line); }});
  return reader.finish();
}

}  // namespace glassbox::syntax
