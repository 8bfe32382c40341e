#pragma once

#include <cstdint>
#include <vector>

#include "base/id.h"
#include "syntax/notation.h"

namespace glassbox::syntax {

struct StackEntry {
  State state = 0;
  Symbol symbol = 0;
  uint32_t depth = 0;
  /// A terminal's place in the text.
  Span span = {};
  /// Of every state from here down. Equal stacks have the same future.
  uint64_t hash = 0;
  Id<StackEntry> below = {};
};

/// Saved stacks. They share their lower entries, so there can be one for every token.
using SavedStacks = Store<StackEntry>;
/// A saved parser stack, named by its top entry. The empty id is the stack that a parser starts
/// with.
using SavedStack = Id<StackEntry>;

/// Follows the parser's own tables without running its actions, to see what it would accept.
class Trial {
 public:
  Trial(const Notation& notation, const SavedStacks& saved, SavedStack start)
      : notation_(&notation), saved_(&saved), base_(start) {}

  /// Whether the token can come next. If it cannot, the trial is spoilt until `restart`.
  bool feed(TokenCode code, Span span = {});
  void restart(SavedStack start);
  SavedStack saveIn(SavedStacks& saved);

  const StackEntry& top() const;
  /// From the bottom up.
  std::vector<StackEntry> entries() const;

 private:
  void push(State state, Symbol symbol, Span span);
  void pop();

  const Notation* notation_;
  const SavedStacks* saved_;
  SavedStack base_;
  std::vector<StackEntry> unsaved_;
};

}  // namespace glassbox::syntax
