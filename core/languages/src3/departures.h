#pragma once

#include "syntax/lexer.h"
#include "syntax/tree_builder.h"

/// The forms that SRC3's lexer and grammar accept although the course does not.
namespace glassbox::src3 {

/// Looks over the characters of the string just scanned.
syntax::TokenCode checkedString(syntax::Scanner& in);

void singleEnd(syntax::TreeBuilder& tree, syntax::Phrase closingName);
void closingPunctuation(syntax::TreeBuilder& tree, syntax::Phrase mark);

}  // namespace glassbox::src3
