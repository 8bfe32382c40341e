#pragma once

#include "syntax/lexer.h"
#include "syntax/tree_builder.h"

/// The forms that BITS's lexer and grammar accept although the course does not.
namespace glassbox::bits {

/// Checks the decimals and any exponent of the real just scanned, and gives `code` back.
syntax::TokenCode checkedReal(syntax::Scanner& in, syntax::TokenCode code);

// These two report the place just after the last token that the parser shifted.
void missingColon(syntax::TreeBuilder& tree);
void missingSemicolon(syntax::TreeBuilder& tree, std::string_view whatItFollows);

void spareColon(syntax::TreeBuilder& tree, syntax::Phrase colon);
void spareSemicolon(syntax::TreeBuilder& tree, syntax::Phrase semicolon);
void bareCondition(syntax::TreeBuilder& tree, syntax::Phrase condition);
void bareNegation(syntax::TreeBuilder& tree, syntax::Phrase operand);
void literalArgument(syntax::TreeBuilder& tree, syntax::Phrase literal);
void checkAssignmentSign(syntax::TreeBuilder& tree, syntax::Phrase sign);

}  // namespace glassbox::bits
