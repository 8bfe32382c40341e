// The tokens that both editions of Source have. Each puts its own keywords above these.

"var"              { return TK_VAR; }
"if"               { return TK_IF; }
"else"             { return TK_ELSE; }
"while"            { return TK_WHILE; }
"repeat"           { return TK_REPEAT; }
"until"            { return TK_UNTIL; }
"return"           { return TK_RETURN; }
"newline"          { return TK_NEWLINE; }
"true"             { return TK_TRUE; }
"false"            { return TK_FALSE; }
"not"              { return TK_NOT; }
"and"              { return TK_AND; }
"or"               { return TK_OR; }

(letter | "_") (letter | digit | "_")*  { return TK_IDENTIFIER; }
digit+             { return in.integer(TK_NUMBER); }
["] [^"\r\n]* ["]  { return TK_TEXT; }
["] [^"\r\n]*      { return in.unclosedString(TK_TEXT); }

"+"                { return TK_PLUS; }
"-"                { return TK_MINUS; }
"*"                { return TK_TIMES; }
"/"                { return TK_DIVIDE; }
"="                { return TK_EQUAL; }
"<"                { return TK_LESS; }
">"                { return TK_GREATER; }
"("                { return TK_LPAREN; }
")"                { return TK_RPAREN; }
"{"                { return TK_LBRACE; }
"}"                { return TK_RBRACE; }
"["                { return TK_LBRACKET; }
"]"                { return TK_RBRACKET; }
","                { return TK_COMMA; }

space+             { return syntax::kSpace; }
$                  { return syntax::kEndOfFile; }
wideCharacter      { return syntax::kInvalid; }
*                  { return syntax::kInvalid; }
