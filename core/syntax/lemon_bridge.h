#pragma once

// common.y includes this at the end of every grammar, where lemon's static tables and functions are
// in scope.

#include "syntax/lemon_prelude.h"

// Each grammar needs a class of its own, bound to its own tables.
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

namespace syntax = glassbox::syntax;

static_assert(YYSTACKDEPTH == glassbox::limits::kParserStack);
static_assert(YYNTOKEN < syntax::kFirstPrivateCode);

/// The arguments are the functions that lemon names after the grammar's `%name`.
template <auto allocate, auto feed, auto release, auto setTrace>
class LemonParser final : public syntax::Parser {
 public:
  void run(std::span<const syntax::TokenCode> terminals, TreeBuilder& tree,
           const syntax::TraceSink& trace) const override {
    char noPrompt = '\0';
    void* parser = allocate(std::malloc);
    lemonTraceSink = &trace;
    // Any file turns tracing on. Nothing is written to it.
    setTrace(trace.onLine ? stderr : nullptr, &noPrompt);
    for (uint32_t index = 0; index < terminals.size() && !tree.abandoned(); ++index) {
      if (trace.beforeToken) trace.beforeToken(index);
      feed(parser, terminals[index], tree.shift(index), &tree);
    }
    setTrace(nullptr, nullptr);
    lemonTraceSink = nullptr;
    release(parser, std::free);
  }

  const syntax::Grammar& grammar() const override { return grammar_; }

  syntax::Action action(syntax::State state, syntax::TokenCode lookahead) const override {
    if (lookahead >= YYNTOKEN) return {};
    return decode(yy_find_shift_action(lookahead, static_cast<YYACTIONTYPE>(state)));
  }

  syntax::Action defaultAction(syntax::State state) const override {
    return decode(isNumbered(state) ? yy_default[state] : state);
  }

  syntax::State goTo(syntax::State state, syntax::Symbol nonterminal) const override {
    return yy_find_reduce_action(static_cast<YYACTIONTYPE>(state),
                                 static_cast<YYCODETYPE>(nonterminal));
  }

  bool isNumbered(syntax::State state) const override { return state <= YY_MAX_SHIFT; }

 private:
  static syntax::Action decode(int code) {
    using enum syntax::Action::Kind;
    const auto make = [](auto kind, int target) {
      return syntax::Action{kind, static_cast<uint16_t>(target)};
    };
    if (code >= YY_MIN_REDUCE) return make(Reduce, code - YY_MIN_REDUCE);
    if (code <= YY_MAX_SHIFT) return make(Shift, code);
    if (code <= YY_MAX_SHIFTREDUCE) return make(Shift, code - YY_MIN_SHIFTREDUCE + YY_MIN_REDUCE);
    return code == YY_ACCEPT_ACTION ? make(Accept, 0) : syntax::Action{};
  }

  syntax::Grammar grammar_{yyTokenName, yyRuleName, YYNTOKEN};
};

}  // namespace
