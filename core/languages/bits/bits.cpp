#include "languages/bits/bits.h"

#include "languages/bits/grammar.h"

namespace glassbox::bits {
namespace {

std::vector<syntax::TokenKind> tokenKinds() {
  using enum syntax::TokenClass;
  return {
      {TK_ID, "TK_ID", Name, "", "a variable name",
       "a variable name is one of b, c, d, then one of 2 to 7, then any of b to d, then any of 2 "
       "to 7: `b2`, `c3bd45`"},
      {TK_FIELDID, "TK_FIELDID", Name, "", "a field name",
       "a field name is small letters only, and is not a keyword"},
      {TK_FUNID, "TK_FUNID", Name, "", "a function name",
       "a function name is `_`, then letters, then any digits: `_sum2`"},
      {TK_RECORDID, "TK_RECORDID", Name, "", "a record name",
       "a record name is `#` and small letters: `#point`"},
      {TK_NUM, "TK_NUM", Number, "", "an integer"},
      {TK_RNUM, "TK_RNUM", Number, "", "a real number"},
      {TK_MAIN, "TK_MAIN", Keyword, "_main"},
      {TK_INPUT, "TK_INPUT", Keyword, "input"},
      {TK_OUTPUT, "TK_OUTPUT", Keyword, "output"},
      {TK_PARAMETER, "TK_PARAMETER", Keyword, "parameter"},
      {TK_LIST, "TK_LIST", Keyword, "list"},
      {TK_END, "TK_END", Keyword, "end"},
      {TK_TYPE, "TK_TYPE", Keyword, "type"},
      {TK_INT, "TK_INT", Type, "int"},
      {TK_REAL, "TK_REAL", Type, "real"},
      {TK_RECORD, "TK_RECORD", Type, "record"},
      {TK_ENDRECORD, "TK_ENDRECORD", Type, "endrecord"},
      {TK_GLOBAL, "TK_GLOBAL", Keyword, "global"},
      {TK_WHILE, "TK_WHILE", Keyword, "while"},
      {TK_ENDWHILE, "TK_ENDWHILE", Keyword, "endwhile"},
      {TK_IF, "TK_IF", Keyword, "if"},
      {TK_THEN, "TK_THEN", Keyword, "then"},
      {TK_ELSE, "TK_ELSE", Keyword, "else"},
      {TK_ENDIF, "TK_ENDIF", Keyword, "endif"},
      {TK_READ, "TK_READ", Keyword, "read"},
      {TK_WRITE, "TK_WRITE", Keyword, "write"},
      {TK_CALL, "TK_CALL", Keyword, "call"},
      {TK_WITH, "TK_WITH", Keyword, "with"},
      {TK_PARAMETERS, "TK_PARAMETERS", Keyword, "parameters"},
      {TK_RETURN, "TK_RETURN", Keyword, "return"},
      {TK_SQL, "TK_SQL", Punctuation, "["},
      {TK_SQR, "TK_SQR", Punctuation, "]"},
      {TK_OP, "TK_OP", Punctuation, "("},
      {TK_CL, "TK_CL", Punctuation, ")"},
      {TK_COMMA, "TK_COMMA", Punctuation, ","},
      {TK_SEM, "TK_SEM", Punctuation, ";"},
      {TK_COLON, "TK_COLON", Punctuation, ":"},
      {TK_DOT, "TK_DOT", Punctuation, "."},
      {TK_ASSIGNOP, "TK_ASSIGNOP", Operator, "<---"},
      {.code = kEqualsSign,
       .name = "TK_ASSIGNOP",
       .tokenClass = Operator,
       .spelling = "=",
       .parsedAs = TK_ASSIGNOP},
      {TK_PLUS, "TK_PLUS", Operator, "+"},
      {TK_MINUS, "TK_MINUS", Operator, "-"},
      {TK_MUL, "TK_MUL", Operator, "*"},
      {TK_DIV, "TK_DIV", Operator, "/"},
      {TK_AND, "TK_AND", Operator, "&&&"},
      {TK_OR, "TK_OR", Operator, "@@@"},
      {TK_NOT, "TK_NOT", Operator, "~"},
      {TK_LT, "TK_LT", Operator, "<"},
      {TK_LE, "TK_LE", Operator, "<="},
      {TK_EQ, "TK_EQ", Operator, "=="},
      {TK_GT, "TK_GT", Operator, ">"},
      {TK_GE, "TK_GE", Operator, ">="},
      {TK_NE, "TK_NE", Operator, "!="},
      {syntax::kComment, "TK_COMMENT", Comment, "", "a comment"},
      {syntax::kInvalid, "TK_ERROR", Invalid, "", "a stray character"},
  };
}

}  // namespace

Language language() {
  return {
      .id = "bits",
      .edition = "2014–19: flat records",
      .summary = "Records with arithmetic, functions with several results, and very odd names",
      .extension = ".bits",
      .lineComment = "%",
      .indentAfter = {"_main", "then", "else", "while"},
      .outdent = {"end", "else", "endif", "endwhile", "endrecord"},
      .notation = syntax::completed({
          .name = "BITS",
          .kinds = tokenKinds(),
          .scan = scan,
          .parser = &parser(),
          .phraseNames = {{"statement", "a statement"},
                          {"condition", "a condition"},
                          {"expression", "an expression"},
                          {"data_type", "a type"}},
          .blocks =
              {{TK_WHILE, TK_ENDWHILE}, {TK_IF, TK_ENDIF}, {TK_MAIN, TK_END}, {TK_INPUT, TK_END}},
          .listHabits = habits,
          .lineComment = "%",
          .commentWarning = "`%` starts a comment in BITS, which has no remainder operator",
      }),
      .check = checkProgram,
  };
}

}  // namespace glassbox::bits
