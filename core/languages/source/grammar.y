// Source: nested routines, and no separators between statements.

// Loosest first. Precedence rather than layers of rules lets `not` stand as any operand: `p = not q`.
%left OR.
%left AND.
%right NOT.
%nonassoc EQUAL NOT_EQUAL LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left PLUS MINUS.
%left TIMES DIVIDE.
%right NEGATE.

program ::= declarations(D).                { tree->finish(tree->add(Program, {}, {{Role::Declaration, D}})); }
program ::= declarations(D) statements(S).  { tree->finish(tree->add(Program, {}, {{Role::Declaration, D}, {Role::Statement, S}})); }
program ::= statements(S).                  { tree->finish(tree->add(Program, {}, {{Role::Statement, S}})); }

scope(B) ::= LBRACE(O) RBRACE(C).                                { B = tree->add(Block, O, {}, {C}); }
scope(B) ::= LBRACE(O) declarations(D) RBRACE(C).                { B = tree->add(Block, O, {{Role::Declaration, D}}, {C}); }
scope(B) ::= LBRACE(O) declarations(D) statements(S) RBRACE(C).  { B = tree->add(Block, O, {{Role::Declaration, D}, {Role::Statement, S}}, {C}); }
scope(B) ::= LBRACE(O) statements(S) RBRACE(C).                  { B = tree->add(Block, O, {{Role::Statement, S}}, {C}); }

// Declarations

declaration(D) ::= VAR(V) names(N) compound_type(T).  { D = tree->add(Variable, V, {{Role::Name, N}, {Role::Type, T}}); }
declaration(D) ::= FUNC(F) name(N) LPAREN parameter_list(P) RPAREN scope(B).
    { D = tree->add(Routine, F, {{Role::Name, N}, {Role::Parameter, P}, {Role::Body, B}}); }
declaration(D) ::= FUNC(F) name(N) LPAREN parameter_list(P) RPAREN scalar_type(T) scope(B).
    { D = tree->add(Routine, F, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Body, B}}); }

names(L) ::= name(N).                 { L = N; }
names(L) ::= names(H) COMMA name(N).  { L = tree->append(H, N); }

scalar_type(T) ::= INTEGER(K).  { T = tree->add(TypeName, K); }
scalar_type(T) ::= BOOLEAN(K).  { T = tree->add(TypeName, K); }

compound_type(T) ::= scalar_type(S).                    { T = S; }
compound_type(T) ::= bound(A) scalar_type(S).           { T = tree->add(ArrayType, A, {{Role::Size, A}, {Role::Element, S}}); }
compound_type(T) ::= bound(A) bound(B) scalar_type(S).  { T = tree->add(ArrayType, A, {{Role::Size, A}, {Role::Size, B}, {Role::Element, S}}); }
bound(B) ::= LBRACKET(L) number(N) RBRACKET(R).         { B = tree->bracket(L, N, R); }

parameter_list(L) ::= .                              { L = {}; }
parameter_list(L) ::= parameters(P).                 { L = P; }
parameter(P) ::= names(N) scalar_type(T).            { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }

// Statements

statement(S) ::= variable(T) EQUAL(A) expression(V).      { S = tree->add(Assign, A, {{Role::Target, T}, {Role::Value, V}}); }
statement(S) ::= if_statement(I).                         { S = I; }
statement(S) ::= WHILE(W) expression(C) scope(B).         { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}); }
statement(S) ::= REPEAT(R) scope(B) UNTIL expression(C).  { S = tree->add(Repeat, R, {{Role::Body, B}, {Role::Condition, C}}); }
statement(S) ::= BREAK(B).                                { S = tree->add(Break, B); }
statement(S) ::= BREAK(B) number(N).                      { S = tree->add(Break, B, {{Role::Levels, N}}); }
statement(S) ::= RETURN(R).                               { S = tree->add(Return, R); }
statement(S) ::= RETURN(R) LPAREN argument(V) RPAREN(E).  { S = tree->add(Return, R, {{Role::Value, V}}, {E}); }
statement(S) ::= PRINT(P) outputs(L).                     { S = tree->add(Write, P, {{Role::Item, L}}); }
statement(S) ::= INPUT(I) inputs(L).                      { S = tree->add(Read, I, {{Role::Target, L}}); }
statement(S) ::= call(C).                                 { S = C; }
statement(S) ::= scope(B).                                { S = B; }

if_statement(S) ::= IF(I) expression(C) scope(T).                       { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}}); }
if_statement(S) ::= IF(I) expression(C) scope(T) ELSE scope(F).         { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}); }
if_statement(S) ::= IF(I) expression(C) scope(T) ELSE if_statement(F).  { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}); }

// Expressions

expression(E) ::= NOT(O) expression(V).                          { E = tree->add(Unary, O, {{Role::Operand, V}}); }
expression(E) ::= LPAREN(L) argument(V) RPAREN(R).               { E = tree->parenthesise(L, V, R); }

comparison ::= EQUAL.
comparison ::= NOT_EQUAL.
comparison ::= LESS.
comparison ::= LESS_EQUAL.
comparison ::= GREATER.
comparison ::= GREATER_EQUAL.

// Whatever stands in parentheses. The checker sees whether a conditional has a pair of its own.
argument(A) ::= expression(E).                                         { A = E; }
argument(A) ::= expression(T) IF(I) expression(C) ELSE expression(F).  { A = tree->add(Conditional, I, {{Role::Then, T}, {Role::Condition, C}, {Role::Else, F}}); }

call(C) ::= name(N) LPAREN RPAREN(E).               { C = tree->add(Call, N, {{Role::Callee, N}}, {E}); }
call(C) ::= name(N) LPAREN arguments(A) RPAREN(E).  { C = tree->add(Call, N, {{Role::Callee, N}, {Role::Argument, A}}, {E}); }

variable(V) ::= name(N).                            { V = N; }
variable(V) ::= name(N) subscript(I).               { V = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}}); }
variable(V) ::= name(N) subscript(I) subscript(J).  { V = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}, {Role::Index, J}}); }
subscript(S) ::= LBRACKET(L) expression(E) RBRACKET(R).  { S = tree->bracket(L, E, R); }

%import languages/source/common.y
