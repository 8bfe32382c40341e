// Rust-style Crux: `let`, `fn` and `while`.

%import languages/crux/common.y
%import languages/crux/c-statements.y

declaration(D) ::= LET(L) name(N) COLON OPEN_BRACKET type(T) SEMICOLON integer(S) CLOSE_BRACKET SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Type, T}, {Role::Size, S}}, {L, E}); }
declaration(D) ::= FN(F) name(N) OPEN_PAREN parameter_list(P) CLOSE_PAREN result(T) block(B).
    { D = tree->add(Routine, N, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Body, B}}, {F}); }

variable_declaration(D) ::= LET(L) name(N) COLON type(T) SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Type, T}}, {L, E}); }

parameter(P) ::= name(N) COLON type(T).  { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }

result(R) ::= .               { R = {}; }
result(R) ::= ARROW type(T).  { R = T; }

statement(S) ::= WHILE(W) expression0(C) block(B).  { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}); }
statement(S) ::= BREAK(B) SEMICOLON(E).             { S = tree->add(Break, B, {}, {E}); }
statement(S) ::= CONTINUE(C) SEMICOLON(E).          { S = tree->add(Continue, C, {}, {E}); }
