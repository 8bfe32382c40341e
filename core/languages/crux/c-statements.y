// Assignments and calls with no mark in front, as in C: `a = f(1);`.

statement(S) ::= designator(D) ASSIGN(A) expression0(V) SEMICOLON(E).  { S = tree->add(Assign, A, {{Role::Target, D}, {Role::Value, V}}, {E}); }

call(C) ::= name(N) OPEN_PAREN expression_list(A) CLOSE_PAREN(E).  { C = tree->add(Call, N, {{Role::Callee, N}, {Role::Argument, A}}, {E}); }
