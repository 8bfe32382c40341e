// Go-style Crux: a type follows its name.

%import languages/crux/common.y
%import languages/crux/c-statements.y

declaration(D) ::= VAR(V) name(N) OPEN_BRACKET integer(S) CLOSE_BRACKET type(T) SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Size, S}, {Role::Type, T}}, {V, E}); }
declaration(D) ::= FUNC(F) name(N) OPEN_PAREN parameter_list(P) CLOSE_PAREN result(T) block(B).
    { D = tree->add(Routine, N, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Body, B}}, {F}); }

variable_declaration(D) ::= VAR(V) name(N) type(T) SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Type, T}}, {V, E}); }

parameter(P) ::= name(N) type(T).  { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }

result(R) ::= .         { R = {}; }
result(R) ::= type(T).  { R = T; }

statement(S) ::= LOOP(L) block(B).          { S = tree->add(Loop, L, {{Role::Body, B}}); }
statement(S) ::= BREAK(B) SEMICOLON(E).     { S = tree->add(Break, B, {}, {E}); }
statement(S) ::= CONTINUE(C) SEMICOLON(E).  { S = tree->add(Continue, C, {}, {E}); }
