#pragma once

#include "syntax/lexer.h"
#include "syntax/tree_builder.h"

/// The forms that Simple's lexer and grammar accept although the course does not.
namespace glassbox::simple {

/// A long dash, just scanned: a comment where a statement could begin, and otherwise a minus.
syntax::TokenCode typographicDash(syntax::Scanner& in);

syntax::Phrase signedOperand(syntax::TreeBuilder& tree, syntax::Phrase sign,
                             syntax::Phrase operand);

}  // namespace glassbox::simple
