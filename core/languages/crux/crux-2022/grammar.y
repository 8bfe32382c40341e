// Crux 2022: `for` is the only loop.

%import languages/crux/common.y
%import languages/crux/c-declarations.y
%import languages/crux/c-statements.y

statement(S) ::= FOR(F) OPEN_PAREN assignment(A) SEMICOLON expression0(C) SEMICOLON assignment(N) CLOSE_PAREN block(B).
    { S = tree->add(For, F, {{Role::Start, A}, {Role::Condition, C}, {Role::Step, N}, {Role::Body, B}}); }
statement(S) ::= BREAK(B) SEMICOLON(E).  { S = tree->add(Break, B, {}, {E}); }

assignment(S) ::= designator(D) ASSIGN(A) expression0(V).  { S = tree->add(Assign, A, {{Role::Target, D}, {Role::Value, V}}); }
