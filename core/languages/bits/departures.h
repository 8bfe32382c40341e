#pragma once

#include "syntax/lexer.h"
#include "syntax/tree_builder.h"

/// The forms that BITS's lexer and grammar accept although the course does not.
namespace glassbox::bits {

/// Counts the decimals of the real just scanned.
syntax::TokenCode checkedReal(syntax::Scanner& in);

// These two belong just after the last token that the parser shifted.
void missingColon(syntax::TreeBuilder& tree);
void missingSemicolon(syntax::TreeBuilder& tree);

void spareColon(syntax::TreeBuilder& tree, syntax::Phrase colon);
void bareCondition(syntax::TreeBuilder& tree, syntax::Phrase condition);
void literalArgument(syntax::TreeBuilder& tree, syntax::Phrase literal);
void checkAssignmentSign(syntax::TreeBuilder& tree, syntax::Phrase sign);

}  // namespace glassbox::bits
