#include "languages/crux/crux-rust/grammar.h"
#include "languages/crux/crux.h"

namespace glassbox::crux_rust {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
std::vector<syntax::Habit> habits(const crux::Spelling& spelling);

Language language() {
  using enum syntax::TokenClass;
  const crux::Spelling spelling{
      .variable = "let {name}: {type};",
      .array = "let {name}: [{type}; {size}];",
      .arrayType = "[{type}; {size}]",
      .parameter = "{name}: {type}",
      .function = "fn {name}({parameters}) -> {type}",
      .procedure = "fn {name}({parameters})",
      .endlessLoop = "while true",
  };
  return crux::edition(
      {
          .id = "crux-rust",
          .name = "Rust-style Crux",
          .label = "Rust style: fn main(), while",
          .scan = scan,
          .parser = &parser(),
          .kinds =
              {
                  {TK_LET, "LET", Keyword, "let"},
                  {TK_FN, "FN", Keyword, "fn"},
                  {TK_WHILE, "WHILE", Keyword, "while"},
                  {TK_COLON, "COLON", Punctuation, ":"},
                  {TK_ARROW, "ARROW", Punctuation, "->"},
              },
          .listHabits = [spelling] { return habits(spelling); },
      },
      spelling);
}

}  // namespace glassbox::crux_rust
