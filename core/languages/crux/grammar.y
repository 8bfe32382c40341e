// Crux: a small C with functions, global arrays and one kind of loop.

%import languages/crux/common.y
%import languages/crux/c-declarations.y
%import languages/crux/c-statements.y

statement(S) ::= LOOP(L) block(B).          { S = tree->add(Loop, L, {{Role::Body, B}}); }
statement(S) ::= BREAK(B) SEMICOLON(E).     { S = tree->add(Break, B, {}, {E}); }
statement(S) ::= CONTINUE(C) SEMICOLON(E).  { S = tree->add(Continue, C, {}, {E}); }
