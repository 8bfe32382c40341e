#include "languages/crux/crux-2020/grammar.h"
#include "languages/crux/crux.h"

namespace glassbox::crux_2020 {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
std::vector<syntax::Habit> habits(const crux::Spelling& spelling);

Language language() {
  using enum syntax::TokenClass;
  const crux::Spelling spelling{
      .variable = "var {name} : {type};",
      .array = "array {name} : {type}[{size}];",
      .parameter = "{name} : {type}",
      .function = "func {name}({parameters}) : {type}",
      .procedure = "func {name}({parameters}) : void",
      .beforeAssignment = "let ",
      .beforeCall = "::",
      .endlessLoop = "while true",
  };
  return crux::edition(
      {
          .id = "crux-2020",
          .name = "Crux 2020",
          .label = "2020: func main() : void, let, ::",
          .scan = scan,
          .parser = &parser(),
          .kinds =
              {
                  {TK_VAR, "VAR", Keyword, "var"},
                  {TK_ARRAY, "ARRAY", Keyword, "array"},
                  {TK_FUNC, "FUNC", Keyword, "func"},
                  {TK_LET, "LET", Keyword, "let"},
                  {TK_WHILE, "WHILE", Keyword, "while"},
                  {TK_AND, "AND", Operator, "and"},
                  {TK_OR, "OR", Operator, "or"},
                  {TK_NOT, "NOT", Operator, "not"},
                  {TK_COLON, "COLON", Punctuation, ":"},
                  {TK_CALL, "CALL", Punctuation, "::"},
              },
          .listHabits = [spelling] { return habits(spelling); },
      },
      spelling);
}

}  // namespace glassbox::crux_2020
