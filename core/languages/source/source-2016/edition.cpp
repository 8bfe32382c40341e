#include "languages/edition.h"

#include "languages/source/source-2016/grammar.h"
#include "languages/source/source.h"

namespace glassbox::source_2016 {

syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
check::Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics);
std::vector<syntax::Habit> habits();
std::vector<syntax::ForeignWord> foreignWords();

Language language() {
  using enum syntax::TokenClass;
  Language language =
      editionOf(source::language(), {
                                        .id = "source-2016",
                                        .name = "Source 2016",
                                        .label = "2016, 2017, autumn 2019: write, :=",
                                        .scan = scan,
                                        .parser = &parser(),
                                        .kinds =
                                            {
                                                {TK_FUNCTION, "FUNCTION", Keyword, "function"},
                                                {TK_PROCEDURE, "PROCEDURE", Keyword, "procedure"},
                                                {TK_THEN, "THEN", Keyword, "then"},
                                                {TK_DO, "DO", Keyword, "do"},
                                                {TK_EXIT, "EXIT", Keyword, "exit"},
                                                {TK_WHEN, "WHEN", Keyword, "when"},
                                                {TK_WITH, "WITH", Keyword, "with"},
                                                {TK_WRITE, "WRITE", Keyword, "write"},
                                                {TK_READ, "READ", Keyword, "read"},
                                                {TK_INTEGER, "INTEGER", Type, "Integer"},
                                                {TK_BOOLEAN, "BOOLEAN", Type, "Boolean"},
                                                {TK_COLON, "COLON", Punctuation, ":"},
                                                {TK_DOT, "DOT", Punctuation, "."},
                                                {TK_QUESTION, "QUESTION", Operator, "?"},
                                            },
                                        .listHabits = habits,
                                        .foreignWords = foreignWords(),
                                    });
  language.lineComment = language.notation.lineComment = "%";
  language.blockCommentOpen = language.blockCommentClose = {};
  language.notation.commentWarning =
      "`%` starts a comment in Source 2016, which has no remainder operator";
  language.check = checkProgram;
  return language;
}

}  // namespace glassbox::source_2016
