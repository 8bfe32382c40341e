#include "languages/bits/departures.h"

#include <algorithm>

#include "base/text.h"

namespace glassbox::bits {

using syntax::Phrase;
using syntax::TreeBuilder;

namespace {

/// `number` is the real without its exponent.
void checkDecimals(syntax::Scanner& in, std::string_view number) {
  const size_t wantedSize = number.find('.') + 3;
  if (number.size() == wantedSize) return;
  Diagnostic& departure = in.report(DiagnosticCode::RealDecimals, in.span(),
                                    "by the course's rules a real has exactly two decimals");
  const bool keepsItsValue = number.find_first_not_of('0', wantedSize) == std::string_view::npos;
  if (!keepsItsValue) return;
  departure.offerToWrite(in.span(), concat(concat(number, "0").substr(0, wantedSize),
                                           in.text().substr(number.size())));
}

/// `exponent` is the rest of the real: a letter, perhaps a sign, and any digits.
void checkExponent(syntax::Scanner& in, std::string_view number, std::string_view exponent) {
  const size_t firstDigit = std::min(exponent.find_first_of("0123456789"), exponent.size());
  const std::string_view digits = exponent.substr(firstDigit);
  if (exponent.front() == 'E' && digits.size() == 2) return;
  Diagnostic& error = in.report(DiagnosticCode::RealExponent, in.span(),
                                "an exponent is `E`, an optional sign and exactly two digits")
                          .note("write `1.50E+03` for 1500, and `1.50E-03` for 0.0015");
  const std::string padded = concat("0", digits);
  if (digits.empty() || padded.find_first_not_of('0') < padded.size() - 2) return;
  error.offerToWrite(in.span(), concat(number, "E", exponent.substr(1, firstDigit - 1),
                                       padded.substr(padded.size() - 2)));
}

void offerParentheses(Diagnostic& diagnostic) {
  const Span span = diagnostic.span;
  diagnostic.offer("Add parentheses", {{span.atStart(), "("}, {span.atEnd(), ")"}});
}

}  // namespace

syntax::TokenCode checkedReal(syntax::Scanner& in, syntax::TokenCode code) {
  const std::string_view number = in.text().substr(0, in.text().find_first_of("Ee"));
  const std::string_view exponent = in.text().substr(number.size());
  checkDecimals(in, number);
  if (!exponent.empty()) checkExponent(in, number, exponent);
  return in.real(code);
}

void missingColon(TreeBuilder& tree) {
  tree.report(DiagnosticCode::DeclarationColon, tree.span({}),
              "by the course's grammar a `:` stands between the type and the name")
      .offerToWrite(tree.span({}), " :");
}

void missingSemicolon(TreeBuilder& tree, std::string_view whatItFollows) {
  tree.report(DiagnosticCode::MissingSemicolon, tree.span({}),
              concat("by the course's grammar a `;` follows ", whatItFollows))
      .offerToWrite(tree.span({}), ";");
}

void spareColon(TreeBuilder& tree, Phrase colon) {
  tree.report(DiagnosticCode::DeclarationColon, tree.span(colon),
              "by the course's grammar a second `:` comes only before `global`")
      .offerToWrite(tree.span(colon), "");
}

void spareSemicolon(TreeBuilder& tree, Phrase semicolon) {
  tree.report(DiagnosticCode::SpareSemicolon, tree.span(semicolon),
              "by the course's grammar no `;` follows `endrecord` or `endunion`")
      .offerToWrite(tree.span(semicolon), "");
}

void bareCondition(TreeBuilder& tree, Phrase condition) {
  offerParentheses(
      tree.report(DiagnosticCode::ConditionParentheses, tree.span(condition),
                  "by the course's grammar the whole condition stands in parentheses"));
}

void bareNegation(TreeBuilder& tree, Phrase operand) {
  offerParentheses(
      tree.report(DiagnosticCode::NegationParentheses, tree.span(operand),
                  "by the course's grammar all that `~` negates stands in parentheses"));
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
