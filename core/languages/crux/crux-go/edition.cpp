#include "languages/crux/crux-go/grammar.h"
#include "languages/crux/crux.h"

namespace glassbox::crux_go {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
std::vector<syntax::Habit> habits(const crux::Spelling& spelling);

Language language() {
  using enum syntax::TokenClass;
  const crux::Spelling spelling{
      .variable = "var {name} {type};",
      .array = "var {name} [{size}]{type};",
      .arrayType = "[{size}]{type}",
      .parameter = "{name} {type}",
      .function = "func {name}({parameters}) {type}",
      .procedure = "func {name}({parameters})",
  };
  return crux::edition(
      {
          .id = "crux-go",
          .name = "Go-style Crux",
          .label = "Go style: func main(), loop",
          .scan = scan,
          .parser = &parser(),
          .kinds =
              {
                  {TK_VAR, "VAR", Keyword, "var"},
                  {TK_FUNC, "FUNC", Keyword, "func"},
              },
          .listHabits = [spelling] { return habits(spelling); },
      },
      spelling);
}

}  // namespace glassbox::crux_go
