// The logical operators of C, which all editions but that of 2020 use.

"&&"               { return TK_AND; }
"||"               { return TK_OR; }
"!"                { return TK_NOT; }
