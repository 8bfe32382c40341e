// The rules that every edition of Crux has. An edition adds `declaration`, `variable_declaration`,
// `parameter`, `call`, and its own kinds of `statement`.

program ::= declarations(D).  { tree->finish(tree->add(Program, {}, {{Role::Declaration, D}})); }

declarations(L) ::= .                                { L = {}; }
declarations(L) ::= declarations(H) declaration(D).  { L = tree->append(H, D); }

declaration(D) ::= variable_declaration(V).  { D = V; }

parameter_list(L) ::= .                              { L = {}; }
parameter_list(L) ::= parameters(P).                 { L = P; }
parameters(L) ::= parameter(P).                      { L = P; }
parameters(L) ::= parameters(H) COMMA parameter(P).  { L = tree->append(H, P); }

// Statements

block(B) ::= OPEN_BRACE(O) statements(S) CLOSE_BRACE(C).  { B = tree->add(Block, O, {{Role::Statement, S}}, {C}); }

statements(L) ::= .                            { L = {}; }
statements(L) ::= statements(H) statement(S).  { L = tree->append(H, S); }

statement(S) ::= variable_declaration(D).                              { S = D; }
statement(S) ::= call(C) SEMICOLON(E).                                 { S = tree->extend(C, E); }
statement(S) ::= IF(I) expression0(C) block(T).                        { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}}); }
statement(S) ::= IF(I) expression0(C) block(T) ELSE block(F).          { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}); }
statement(S) ::= RETURN(R) expression0(V) SEMICOLON(E).                { S = tree->add(Return, R, {{Role::Value, V}}, {E}); }

// Expressions, from the loosest to the tightest

expression0(E) ::= expression1(V).                        { E = V; }
expression0(E) ::= expression1(L) op0(O) expression1(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }

expression1(E) ::= expression2(V).                        { E = V; }
expression1(E) ::= expression1(L) op1(O) expression2(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }

expression2(E) ::= expression3(V).                        { E = V; }
expression2(E) ::= expression2(L) op2(O) expression3(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }

expression3(E) ::= NOT(O) expression3(V).                        { E = tree->add(Unary, O, {{Role::Operand, V}}); }
expression3(E) ::= OPEN_PAREN(L) expression0(V) CLOSE_PAREN(R).  { E = tree->parenthesise(L, V, R); }
expression3(E) ::= designator(D).                                { E = D; }
expression3(E) ::= call(C).                                      { E = C; }
expression3(E) ::= integer(I).                                   { E = I; }
expression3(E) ::= TRUE(T).                                      { E = tree->add(Boolean, T); }
expression3(E) ::= FALSE(F).                                     { E = tree->add(Boolean, F); }

op0 ::= GREATER_EQUAL.
op0 ::= LESSER_EQUAL.
op0 ::= NOT_EQUAL.
op0 ::= EQUAL.
op0 ::= GREATER_THAN.
op0 ::= LESS_THAN.
op1 ::= ADD.
op1 ::= SUB.
op1 ::= OR.
op2 ::= MUL.
op2 ::= DIV.
op2 ::= AND.

designator(D) ::= name(N).                                               { D = N; }
designator(D) ::= name(N) OPEN_BRACKET expression0(I) CLOSE_BRACKET(C).  { D = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}}, {C}); }

expression_list(L) ::= .                                 { L = {}; }
expression_list(L) ::= expressions(E).                   { L = E; }
expressions(L) ::= expression0(E).                       { L = E; }
expressions(L) ::= expressions(H) COMMA expression0(E).  { L = tree->append(H, E); }

type(T) ::= IDENTIFIER(I).  { T = tree->add(TypeName, I); }
name(N) ::= IDENTIFIER(I).  { N = tree->add(Name, I); }
integer(N) ::= INTEGER(I).  { N = tree->add(Integer, I); }
