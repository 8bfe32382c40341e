#include "languages/crux/crux-2022/grammar.h"
#include "languages/crux/crux.h"

namespace glassbox::crux_2022 {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
std::vector<syntax::Habit> habits(const crux::Spelling& spelling);

Language language() {
  using enum syntax::TokenClass;
  const crux::Spelling spelling{};
  return crux::edition(
      {
          .id = "crux-2022",
          .name = "Crux 2022",
          .label = "2022, 2023: void main(), for",
          .scan = scan,
          .parser = &parser(),
          .kinds =
              {
                  {TK_FOR, "FOR", Keyword, "for"},
              },
          .listHabits = [spelling] { return habits(spelling); },
      },
      spelling);
}

}  // namespace glassbox::crux_2022
