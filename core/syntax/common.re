// What every lexer includes. It works on UTF-8 bytes, inside a function of `Scanner& in`.

re2c:api = custom;
re2c:api:style = free-form;
re2c:define:YYCTYPE = "unsigned char";
re2c:define:YYPEEK = "in.peek()";
re2c:define:YYSKIP = "in.skip();";
re2c:define:YYBACKUP = "in.backUp();";
re2c:define:YYRESTORE = "in.restore();";
re2c:define:YYLESSTHAN = "in.atEnd()";
re2c:yyfill:enable = 0;
re2c:eof = 0;

digit = [0-9];
letter = [a-zA-Z];
restOfLine = [^\r\n]*;

// Text pasted from slides and web pages brings Unicode's other spaces with it.
space = [ \t\n\v\f\r]
      | "\xC2" [\x85\xA0]                          // next line, no-break space
      | "\xE1\x9A\x80"                             // Ogham space
      | "\xE2\x80" [\x80-\x8B\xA8\xA9\xAF]         // en quad to zero-width space, separators
      | "\xE2\x81\x9F" | "\xE3\x80\x80"            // mathematical and ideographic spaces
      | "\xEF\xBB\xBF";                            // byte-order mark
wideCharacter = [\xC2-\xF4] [\x80-\xBF]+;
