// The tokens that every edition of BITS has. An edition puts its own keywords above these, since of
// two rules that match the same text the earlier wins.

"with"             { return TK_WITH; }
"parameters"       { return TK_PARAMETERS; }
"end"              { return TK_END; }
"while"            { return TK_WHILE; }
"type"             { return TK_TYPE; }
"_main"            { return TK_MAIN; }
"global"           { return TK_GLOBAL; }
"parameter"        { return TK_PARAMETER; }
"list"             { return TK_LIST; }
"input"            { return TK_INPUT; }
"output"           { return TK_OUTPUT; }
"int"              { return TK_INT; }
"real"             { return TK_REAL; }
"endwhile"         { return TK_ENDWHILE; }
"if"               { return TK_IF; }
"then"             { return TK_THEN; }
"endif"            { return TK_ENDIF; }
"read"             { return TK_READ; }
"write"            { return TK_WRITE; }
"return"           { return TK_RETURN; }
"call"             { return TK_CALL; }
"record"           { return TK_RECORD; }
"endrecord"        { return TK_ENDRECORD; }
"else"             { return TK_ELSE; }

[b-d] [2-7] [b-d]* [2-7]*  { return in.name(TK_ID, 20); }
"_" letter+ digit*         { return in.name(TK_FUNID, 30); }
[a-z]+                     { return TK_FIELDID; }
digit+                     { return in.integer(TK_NUM); }
digit+ "." digit+          { return bits::checkedReal(in, TK_RNUM); }

"<---"             { return TK_ASSIGNOP; }
"="                { return bits::kEqualsSign; }
"+"                { return TK_PLUS; }
"-"                { return TK_MINUS; }
"*"                { return TK_MUL; }
"/"                { return TK_DIV; }
"&&&"              { return TK_AND; }
"@@@"              { return TK_OR; }
"~"                { return TK_NOT; }
"<"                { return TK_LT; }
"<="               { return TK_LE; }
"=="               { return TK_EQ; }
">"                { return TK_GT; }
">="               { return TK_GE; }
"!="               { return TK_NE; }
"["                { return TK_SQL; }
"]"                { return TK_SQR; }
"("                { return TK_OP; }
")"                { return TK_CL; }
","                { return TK_COMMA; }
";"                { return TK_SEM; }
":"                { return TK_COLON; }
"."                { return TK_DOT; }

"%" restOfLine     { return syntax::kComment; }

space+             { return syntax::kSpace; }
$                  { return syntax::kEndOfFile; }
wideCharacter      { return syntax::kInvalid; }
*                  { return syntax::kInvalid; }
