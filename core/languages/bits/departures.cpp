#include "languages/bits/departures.h"

#include "base/text.h"
#include "languages/bits/grammar.h"

namespace glassbox::bits {

using syntax::Phrase;
using syntax::TreeBuilder;

syntax::TokenCode checkedReal(syntax::Scanner& in) {
  const std::string_view text = in.text();
  const size_t point = text.find('.');
  if (text.size() != point + 3) {
    Diagnostic& departure = in.report(DiagnosticCode::RealDecimals, in.span(),
                                      "by the course's rules a real has exactly two decimals");
    const bool keepsItsValue = text.find_first_not_of('0', point + 3) == std::string_view::npos;
    if (keepsItsValue) departure.offerToWrite(in.span(), concat(text, "0").substr(0, point + 3));
  }
  return in.real(TK_RNUM);
}

void missingColon(TreeBuilder& tree) {
  tree.report(DiagnosticCode::DeclarationColon, tree.span({}),
              "by the course's grammar a `:` stands between the type and the name")
      .offerToWrite(tree.span({}), " :");
}

void missingSemicolon(TreeBuilder& tree) {
  tree.report(DiagnosticCode::MissingSemicolon, tree.span({}),
              "by the course's grammar a `;` follows a record's definition or a call")
      .offerToWrite(tree.span({}), ";");
}

void spareColon(TreeBuilder& tree, Phrase colon) {
  tree.report(DiagnosticCode::DeclarationColon, tree.span(colon),
              "by the course's grammar a second `:` comes only before `global`")
      .offerToWrite(tree.span(colon), "");
}

void bareCondition(TreeBuilder& tree, Phrase condition) {
  const Span span = tree.span(condition);
  tree.report(DiagnosticCode::ConditionParentheses, span,
              "by the course's grammar the whole condition stands in parentheses")
      .offer("Add parentheses", {{span.atStart(), "("}, {span.atEnd(), ")"}});
}

void literalArgument(TreeBuilder& tree, Phrase literal) {
  tree.report(DiagnosticCode::LiteralArgument, tree.span(literal),
              "by the course's grammar an argument is a variable, not a number")
      .note("assign the number to a variable, and pass that");
}

void checkAssignmentSign(TreeBuilder& tree, Phrase sign) {
  if (tree.text(sign) != "=") return;
  tree.report(DiagnosticCode::EqualsAssignment, tree.span(sign),
              "the course assigns with `<---`, not `=`")
      .offerToWrite(tree.span(sign), "<---");
}

}  // namespace glassbox::bits
