#pragma once

#include <vector>

#include "base/diagnostics.h"
#include "syntax/recovery/recovery.h"
#include "syntax/tree.h"

namespace glassbox::syntax {

struct Parsed {
  /// Whole, even for a broken program. It lacks a root only if the program nests too deep.
  Tree tree;
  Damage damage;
  std::vector<SyntaxError> errors;
};

/// `tokens` are as `lex` gives them. The result refers to `notation` and `source`.
Parsed parse(const Notation& notation, const Source& source, const std::vector<Token>& tokens,
             Diagnostics& diagnostics, const Recompile& recompile = {});

/// Runs the language's lemon parser on the tree's tokens, which fills in its nodes.
void buildTree(Tree& tree, const Damage& damage, Diagnostics& diagnostics,
               const TraceSink& trace = {});

}  // namespace glassbox::syntax
