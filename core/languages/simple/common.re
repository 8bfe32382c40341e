// Simple's tokens but for the keywords, which each edition puts above these.

dash = "\xE2\x80" [\x93\x94] | "\xE2\x88\x92";  // en dash, em dash, minus sign

letter (letter | digit | "_")*  { return in.name(TK_ID, 32); }
digit+             { return in.integer(TK_INT_LITERAL); }

":="               { return TK_ASSIGN; }
"+"                { return TK_PLUS; }
"-"                { return TK_MINUS; }
"("                { return TK_LPAREN; }
")"                { return TK_RPAREN; }
","                { return TK_COMMA; }
";"                { return TK_SEMICOLON; }

"--" restOfLine    { return syntax::kComment; }
dash               { return simple::typographicDash(in); }

space+             { return syntax::kSpace; }
$                  { return syntax::kEndOfFile; }
wideCharacter      { return syntax::kInvalid; }
*                  { return syntax::kInvalid; }
