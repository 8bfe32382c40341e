#include "languages/edition.h"

#include "languages/bits/bits-2022/grammar.h"
#include "languages/bits/bits.h"

namespace glassbox::bits_2022 {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
std::vector<syntax::Habit> habits();

namespace {

/// The family's examples put a `;` after `endrecord`, where this edition has none.
std::string respell(std::string_view program) {
  constexpr std::string_view kOld = "endrecord;";
  std::string text(program);
  for (size_t at = text.find(kOld); at != std::string::npos; at = text.find(kOld, at)) {
    text.replace(at, kOld.size(), "endrecord");
  }
  return text;
}

}  // namespace

Language language() {
  using enum syntax::TokenClass;
  Language language =
      editionOf(bits::language(),
                {
                    .id = "bits-2022",
                    .name = "BITS 2022",
                    .label = "Since 2022: with unions",
                    .scan = scan,
                    .parser = &parser(),
                    .kinds =
                        {
                            {TK_RUID, "TK_RUID", Name, "", "a type name",
                             "the name of a record or union is `#` and small letters: `#point`"},
                            {TK_UNION, "TK_UNION", Type, "union"},
                            {TK_ENDUNION, "TK_ENDUNION", Type, "endunion"},
                            {TK_DEFINETYPE, "TK_DEFINETYPE", Keyword, "definetype"},
                            {TK_AS, "TK_AS", Keyword, "as"},
                        },
                    .listHabits = habits,
                });
  language.summary = "Nested records, tagged unions, several results, and very odd names";
  language.outdent.emplace_back("endunion");
  language.respell = respell;
  return language;
}

}  // namespace glassbox::bits_2022
