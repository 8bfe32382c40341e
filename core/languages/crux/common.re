// The tokens that every edition of Crux has. An edition puts its own keywords above these, since of
// two rules that match the same text the earlier wins.

"if"               { return TK_IF; }
"else"             { return TK_ELSE; }
"return"           { return TK_RETURN; }
"true"             { return TK_TRUE; }
"false"            { return TK_FALSE; }

"int" | "bool" | "void"                 { return crux::kTypeName; }
(letter | "_") (letter | digit | "_")*  { return TK_IDENTIFIER; }
digit+             { return in.integer(TK_INTEGER); }

"+"                { return TK_ADD; }
"-"                { return TK_SUB; }
"*"                { return TK_MUL; }
"/"                { return TK_DIV; }
">="               { return TK_GREATER_EQUAL; }
"<="               { return TK_LESSER_EQUAL; }
"!="               { return TK_NOT_EQUAL; }
"=="               { return TK_EQUAL; }
">"                { return TK_GREATER_THAN; }
"<"                { return TK_LESS_THAN; }
"="                { return TK_ASSIGN; }
"("                { return TK_OPEN_PAREN; }
")"                { return TK_CLOSE_PAREN; }
"{"                { return TK_OPEN_BRACE; }
"}"                { return TK_CLOSE_BRACE; }
"["                { return TK_OPEN_BRACKET; }
"]"                { return TK_CLOSE_BRACKET; }
","                { return TK_COMMA; }
";"                { return TK_SEMICOLON; }

"//" restOfLine    { return syntax::kComment; }

space+             { return syntax::kSpace; }
$                  { return syntax::kEndOfFile; }
wideCharacter      { return syntax::kInvalid; }
*                  { return syntax::kInvalid; }
