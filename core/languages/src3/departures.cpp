#include "languages/src3/departures.h"

#include <algorithm>

#include "base/text.h"
#include "languages/src3/grammar.h"

namespace glassbox::src3 {

syntax::TokenCode checkedString(syntax::Scanner& in) {
  const std::string_view text = in.text();
  const auto holds = [&](auto test) { return std::any_of(text.begin(), text.end(), test); };
  if (holds([](unsigned char byte) { return (byte < ' ' && byte != '\t') || byte == 0x7F; })) {
    in.report(DiagnosticCode::UnexpectedCharacter, in.span(),
              "a string cannot hold a control character");
  } else if (holds([](unsigned char byte) { return byte == '\t' || byte > 0x7F; })) {
    in.report(DiagnosticCode::StringCharacter, in.span(),
              "by the course's rules a string holds only printable ASCII characters");
  }
  return TK_STRING_LITERAL;
}

void singleEnd(syntax::TreeBuilder& tree, syntax::Phrase closingName) {
  tree.report(
          DiagnosticCode::SingleEnd, tree.span(closingName),
          "by the course's grammar the block's `end` is followed by a second `end` with the name")
      .offerToWrite(tree.span(closingName).atStart(), "end ");
}

void closingPunctuation(syntax::TreeBuilder& tree, syntax::Phrase mark) {
  tree.report(
          DiagnosticCode::ClosingPunctuation, tree.span(mark),
          concat("by the course's grammar no ", quoted(tree.text(mark)), " follows a closing name"))
      .offerToWrite(tree.span(mark), " ");
}

}  // namespace glassbox::src3
