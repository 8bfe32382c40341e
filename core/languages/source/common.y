// The rules that both editions of Source have.

declarations(L) ::= declaration(D).                  { L = D; }
declarations(L) ::= declarations(H) declaration(D).  { L = tree->append(H, D); }

parameters(L) ::= parameter(P).                      { L = P; }
parameters(L) ::= parameters(H) COMMA parameter(P).  { L = tree->append(H, P); }

statements(L) ::= statement(S).                { L = S; }
statements(L) ::= statements(H) statement(S).  { L = tree->append(H, S); }

outputs(L) ::= output(O).                   { L = O; }
outputs(L) ::= outputs(H) COMMA output(O).  { L = tree->append(H, O); }
output(O) ::= expression(E).                { O = E; }
output(O) ::= TEXT(T).                      { O = tree->add(Text, T); }
output(O) ::= NEWLINE(N).                   { O = tree->add(Newline, N); }

inputs(L) ::= variable(V).                  { L = V; }
inputs(L) ::= inputs(H) COMMA variable(V).  { L = tree->append(H, V); }

arguments(L) ::= argument(A).                     { L = A; }
arguments(L) ::= arguments(H) COMMA argument(A).  { L = tree->append(H, A); }

expression(E) ::= expression(L) OR(O) expression(R).             { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) AND(O) expression(R).            { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) comparison(O) expression(R). [EQUAL]  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) PLUS(O) expression(R).           { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) MINUS(O) expression(R).          { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) TIMES(O) expression(R).          { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= expression(L) DIVIDE(O) expression(R).         { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
expression(E) ::= MINUS(O) expression(V). [NEGATE]               { E = tree->add(Unary, O, {{Role::Operand, V}}); }
expression(E) ::= variable(V).                                   { E = V; }
expression(E) ::= call(C).                                       { E = C; }
expression(E) ::= number(N).                                     { E = N; }
expression(E) ::= TRUE(T).                                       { E = tree->add(Boolean, T); }
expression(E) ::= FALSE(F).                                      { E = tree->add(Boolean, F); }

name(N) ::= IDENTIFIER(I).  { N = tree->add(Name, I); }
number(N) ::= NUMBER(I).    { N = tree->add(Integer, I); }
