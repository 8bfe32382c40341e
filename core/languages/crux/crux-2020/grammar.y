// Crux 2020: every declaration and statement starts with a mark of its own.

%import languages/crux/common.y

declaration(D) ::= ARRAY(A) name(N) COLON type(T) OPEN_BRACKET integer(S) CLOSE_BRACKET SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Type, T}, {Role::Size, S}}, {A, E}); }
declaration(D) ::= FUNC(F) name(N) OPEN_PAREN parameter_list(P) CLOSE_PAREN COLON type(T) block(B).
    { D = tree->add(Routine, N, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Body, B}}, {F}); }

variable_declaration(D) ::= VAR(V) name(N) COLON type(T) SEMICOLON(E).
    { D = tree->add(Variable, N, {{Role::Name, N}, {Role::Type, T}}, {V, E}); }

parameter(P) ::= name(N) COLON type(T).  { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }

statement(S) ::= LET(L) designator(D) ASSIGN(A) expression0(V) SEMICOLON(E).
    { S = tree->add(Assign, A, {{Role::Target, D}, {Role::Value, V}}, {L, E}); }
statement(S) ::= WHILE(W) expression0(C) block(B).  { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}); }

call(C) ::= CALL(M) name(N) OPEN_PAREN expression_list(A) CLOSE_PAREN(E).
    { C = tree->add(Call, N, {{Role::Callee, N}, {Role::Argument, A}}, {M, E}); }
