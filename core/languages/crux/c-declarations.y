// Declarations that start with their type, as in C: `int a[3];`, `void f(int n) { }`.

declaration(D) ::= type(T) name(N) OPEN_BRACKET integer(S) CLOSE_BRACKET SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Type, T}, {Role::Name, N}, {Role::Size, S}}, {E}); }
declaration(D) ::= type(T) name(N) OPEN_PAREN parameter_list(P) CLOSE_PAREN block(B).
    { D = tree->add(Routine, N, {{Role::Result, T}, {Role::Name, N}, {Role::Parameter, P}, {Role::Body, B}}); }

variable_declaration(D) ::= type(T) name(N) SEMICOLON(E).  { D = tree->add(Variable, N, {{Role::Type, T}, {Role::Name, N}}, {E}); }

parameter(P) ::= type(T) name(N).  { P = tree->add(Parameter, N, {{Role::Type, T}, {Role::Name, N}}); }
