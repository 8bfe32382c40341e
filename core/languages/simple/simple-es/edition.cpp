#include "languages/edition.h"

#include "languages/simple/grammar.h"
#include "languages/simple/simple.h"

namespace glassbox::simple_es {

syntax::TokenCode scan(syntax::Scanner& in);
std::vector<syntax::Habit> habits();

Language language() {
  using enum syntax::TokenClass;
  Language language =
      editionOf(simple::language(), {
                                        .id = "simple-es",
                                        .name = "Spanish Simple",
                                        .label = "Spanish: inicio … fin",
                                        .scan = scan,
                                        .kinds =
                                            {
                                                {TK_BEGIN, "BeginSym", Keyword, "inicio"},
                                                {TK_END, "EndSym", Keyword, "fin"},
                                                {TK_READ, "ReadSym", Keyword, "leer"},
                                                {TK_WRITE, "WriteSym", Keyword, "escribir"},
                                            },
                                        .listHabits = habits,
                                    });
  language.indentAfter = {"inicio", "INICIO"};
  language.outdent = {"fin", "FIN"};
  return language;
}

}  // namespace glassbox::simple_es
