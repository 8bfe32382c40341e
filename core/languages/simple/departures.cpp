#include "languages/simple/departures.h"

#include "base/text.h"
#include "languages/simple/grammar.h"

namespace glassbox::simple {

syntax::TokenCode typographicDash(syntax::Scanner& in) {
  const syntax::TokenCode previous = in.previous();
  const bool startsComment = previous == syntax::kEndOfFile || previous == TK_BEGIN ||
                             previous == TK_SEMICOLON || previous == TK_END;
  Diagnostic& departure =
      in.report(DiagnosticCode::TypographicDash, in.span(),
                concat(quoted(in.text()), " is a typographic dash; the course writes ",
                       startsComment ? "a comment with `--`" : "minus as `-`"));
  if (!startsComment) {
    // Two hyphens in a row would start a comment.
    departure.offerToWrite(
        in.span(), concat(in.byteBefore() == '-' ? " -" : "-", in.peek() == '-' ? " " : ""));
    return TK_MINUS;
  }
  departure.offerToWrite(in.span(), "--");
  while (!in.atEnd() && in.peek() != '\n' && in.peek() != '\r') in.skip();
  return syntax::kComment;
}

syntax::Phrase signedOperand(syntax::TreeBuilder& tree, syntax::Phrase sign,
                             syntax::Phrase operand) {
  const Span signSpan = tree.span(sign);
  Diagnostic& departure = tree.report(DiagnosticCode::UnarySign, signSpan,
                                      concat("by the course's grammar ", quoted(tree.text(sign)),
                                             " needs an operand on each side"));
  if (tree.text(sign) == "+") {
    departure.offer(
        "Remove the `+`",
        {{signSpan, tree.source().text().substr(signSpan.end).starts_with("-") ? " " : ""}});
  } else {
    departure.offer("Subtract from 0", {{{signSpan.start, tree.span(operand).start}, "(0 - "},
                                        {tree.span(operand).atEnd(), ")"}});
  }
  return tree.add(syntax::NodeKind::Unary, sign, {{syntax::Role::Operand, operand}});
}

}  // namespace glassbox::simple
