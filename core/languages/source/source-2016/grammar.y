// Source 2016: `function` and `procedure`, `:=`, and calls by a bare name.

// An `else` belongs to the nearest `if`.
%nonassoc THEN.
%nonassoc ELSE.

// Loosest first. After an operand, `not` is the first half of `not =`.
%left OR.
%left AND.
%right NEGATION.
%nonassoc EQUAL NOT LESS GREATER.
%left PLUS MINUS.
%left TIMES DIVIDE.
%right NEGATE.

program ::= LBRACE(O) RBRACE(C).                { tree->finish(tree->add(Program, O, {}, {C})); }
program ::= LBRACE(O) statements(S) RBRACE(C).  { tree->finish(tree->add(Program, O, {{Role::Statement, S}}, {C})); }
program ::= LBRACE(O) declarations(D) statements(S) RBRACE(C).
    { tree->finish(tree->add(Program, O, {{Role::Declaration, D}, {Role::Statement, S}}, {C})); }

scope(B) ::= LBRACE(O) RBRACE(C).                                { B = tree->add(Block, O, {}, {C}); }
scope(B) ::= LBRACE(O) statements(S) RBRACE(C).                  { B = tree->add(Block, O, {{Role::Statement, S}}, {C}); }
scope(B) ::= LBRACE(O) declarations(D) statements(S) RBRACE(C).  { B = tree->add(Block, O, {{Role::Declaration, D}, {Role::Statement, S}}, {C}); }

// Declarations

declaration(D) ::= VAR(V) variable_names(N) COLON type(T).  { D = tree->add(Variable, V, {{Role::Name, N}, {Role::Type, T}}); }
declaration(D) ::= FUNCTION(F) name(N) parameter_list(P) COLON type(T) scope(B).
    { D = tree->add(Routine, F, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Body, B}}); }
declaration(D) ::= PROCEDURE(F) name(N) parameter_list(P) scope(B).
    { D = tree->add(Routine, F, {{Role::Name, N}, {Role::Parameter, P}, {Role::Body, B}}); }

variable_names(L) ::= variable_name(N).                          { L = N; }
variable_names(L) ::= variable_names(H) COMMA variable_name(N).  { L = tree->append(H, N); }

variable_name(V) ::= name(N).                                { V = N; }
variable_name(V) ::= name(N) LBRACKET range(A) RBRACKET(E).  { V = tree->add(ArrayType, N, {{Role::Name, N}, {Role::Range, A}}, {E}); }
variable_name(V) ::= name(N) LBRACKET range(A) COMMA range(B) RBRACKET(E).
    { V = tree->add(ArrayType, N, {{Role::Name, N}, {Role::Range, A}, {Role::Range, B}}, {E}); }

range(R) ::= number(N).                     { R = N; }
range(R) ::= bound(L) DOT(D) DOT bound(H).  { R = tree->add(Range, D, {{Role::Low, L}, {Role::High, H}}); }
bound(B) ::= number(N).                     { B = N; }
bound(B) ::= MINUS(O) number(N).            { B = tree->add(Unary, O, {{Role::Operand, N}}); }

// 2016 wrote the types in small letters, and 2017 left those words free for names.
type(T) ::= INTEGER(K).     { T = tree->add(TypeName, K); }
type(T) ::= BOOLEAN(K).     { T = tree->add(TypeName, K); }
type(T) ::= IDENTIFIER(K).  { T = tree->add(TypeName, K); }

parameter_list(L) ::= .                             { L = {}; }
parameter_list(L) ::= LPAREN parameters(P) RPAREN.  { L = P; }
parameter(P) ::= name(N) COLON type(T).             { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }

// Statements

statement(S) ::= variable(T) COLON(A) EQUAL expression(V).     { S = tree->add(Assign, A, {{Role::Target, T}, {Role::Value, V}}); }
statement(S) ::= IF(I) expression(C) THEN statement(T).        { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}}); }
statement(S) ::= IF(I) expression(C) THEN statement(T) ELSE statement(F).
    { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}); }
statement(S) ::= WHILE(W) expression(C) DO statement(B).       { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}); }
statement(S) ::= REPEAT(R) repeated(B) UNTIL expression(C).    { S = tree->add(Repeat, R, {{Role::Body, B}, {Role::Condition, C}}); }
statement(S) ::= EXIT(E) levels(N).                            { S = tree->add(Break, E, {{Role::Levels, N}}); }
statement(S) ::= EXIT(E) levels(N) WHEN expression(C).         { S = tree->add(Break, E, {{Role::Levels, N}, {Role::Condition, C}}); }
statement(S) ::= RETURN(R).                                    { S = tree->add(Return, R); }
statement(S) ::= RETURN(R) WITH expression(V).                 { S = tree->add(Return, R, {{Role::Value, V}}); }
statement(S) ::= WRITE(W) outputs(L).                          { S = tree->add(Write, W, {{Role::Item, L}}); }
statement(S) ::= READ(R) inputs(L).                            { S = tree->add(Read, R, {{Role::Target, L}}); }
statement(S) ::= name(N).                                      { S = tree->add(Call, N, {{Role::Callee, N}}); }
statement(S) ::= call(C).                                      { S = C; }
statement(S) ::= scope(B).                                     { S = B; }

repeated(B) ::= statement(S).                { B = S; }
repeated(B) ::= statements(H) statement(S).  { B = tree->add(Block, H, {{Role::Statement, H}, {Role::Statement, S}}); }

levels(L) ::= .           { L = {}; }
levels(L) ::= number(N).  { L = N; }

// Expressions. Whether a bare name is a variable or a call is left to the checker.

expression(E) ::= NOT(O) expression(V). [NEGATION]    { E = tree->add(Unary, O, {{Role::Operand, V}}); }
expression(E) ::= LPAREN(L) expression(V) RPAREN(R).  { E = tree->parenthesise(L, V, R); }
expression(E) ::= LPAREN(L) expression(C) QUESTION(Q) expression(T) COLON expression(F) RPAREN(R).
    { E = tree->parenthesise(L, tree->add(Conditional, Q, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}), R); }

comparison ::= EQUAL.
comparison ::= LESS.
comparison ::= GREATER.
comparison(O) ::= NOT(A) EQUAL(B).      { O = tree->append(A, B); }
comparison(O) ::= LESS(A) EQUAL(B).     { O = tree->append(A, B); }
comparison(O) ::= GREATER(A) EQUAL(B).  { O = tree->append(A, B); }

call(C) ::= name(N) LPAREN arguments(A) RPAREN(E).  { C = tree->add(Call, N, {{Role::Callee, N}, {Role::Argument, A}}, {E}); }
argument(A) ::= expression(E).                      { A = E; }

variable(V) ::= name(N).                                     { V = N; }
variable(V) ::= name(N) LBRACKET expression(I) RBRACKET(E).  { V = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}}, {E}); }
variable(V) ::= name(N) LBRACKET expression(I) COMMA expression(J) RBRACKET(E).
    { V = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}, {Role::Index, J}}, {E}); }

%import languages/source/common.y
