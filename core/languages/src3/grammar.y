// SRC3: a Pascal with reals, strings, arrays of any rank and reference parameters.

%include {
#include "languages/src3/departures.h"
}

program ::= name(N) SEMICOLON declarations(D) subroutine_list(R) block(B) closing(C).
    { tree->finish(tree->add(Program, N, {{Role::Title, N}, {Role::Declaration, D}, {Role::Subroutine, R}, {Role::Body, B}, {Role::Closing, C}})); }

closing(C) ::= closing_name(N).               { C = N; }
closing(C) ::= closing_name(N) SEMICOLON(P).  { C = N; glassbox::src3::closingPunctuation(*tree, P); }
closing(C) ::= closing_name(N) DOT(P).        { C = N; glassbox::src3::closingPunctuation(*tree, P); }
closing_name(C) ::= END name(N).              { C = N; }
closing_name(C) ::= name(N).                  { C = N; glassbox::src3::singleEnd(*tree, N); }

// A subroutine and a call start alike, so here neither list may be empty: the parser would have to
// choose between them too soon.
block(B) ::= BEGIN(O) declarations(D) END(C).                               { B = tree->add(Block, O, {{Role::Declaration, D}}, {C}); }
block(B) ::= BEGIN(O) declarations(D) statements(S) END(C).                 { B = tree->add(Block, O, {{Role::Declaration, D}, {Role::Statement, S}}, {C}); }
block(B) ::= BEGIN(O) declarations(D) subroutines(R) END(C).                { B = tree->add(Block, O, {{Role::Declaration, D}, {Role::Subroutine, R}}, {C}); }
block(B) ::= BEGIN(O) declarations(D) subroutines(R) statements(S) END(C).  { B = tree->add(Block, O, {{Role::Declaration, D}, {Role::Subroutine, R}, {Role::Statement, S}}, {C}); }

// Declarations

declarations(L) ::= .                                                  { L = {}; }
declarations(L) ::= declaration_list(D).                               { L = D; }
declarations(L) ::= declaration_list(D) SEMICOLON.                     { L = D; }
declaration_list(L) ::= declaration(D).                                { L = D; }
declaration_list(L) ::= declaration_list(H) SEMICOLON declaration(D).  { L = tree->append(H, D); }

declaration(D) ::= VAR(V) names(N) COLON type(T).      { D = tree->add(Variable, V, {{Role::Name, N}, {Role::Type, T}}); }
declaration(D) ::= VAR(V) names(N) COLON constant(C).  { D = tree->add(Constant, V, {{Role::Name, N}, {Role::Value, C}}); }

names(L) ::= name(N).                 { L = N; }
names(L) ::= names(H) COMMA name(N).  { L = tree->append(H, N); }

constant(C) ::= number(N).            { C = N; }
constant(C) ::= add_op(O) number(N).  { C = tree->add(Unary, O, {{Role::Operand, N}}); }
constant(C) ::= STRING_LITERAL(S).    { C = tree->add(Text, S); }
constant(C) ::= name(N).              { C = N; }

type(T) ::= base_type(B).                                          { T = B; }
type(T) ::= ARRAY(A) LBRACKET ranges(R) RBRACKET OF base_type(B).  { T = tree->add(ArrayType, A, {{Role::Range, R}, {Role::Element, B}}); }
base_type(T) ::= INT(K).     { T = tree->add(TypeName, K); }
base_type(T) ::= REAL(K).    { T = tree->add(TypeName, K); }
base_type(T) ::= STRING(K).  { T = tree->add(TypeName, K); }
base_type(T) ::= BOOL(K).    { T = tree->add(TypeName, K); }

ranges(L) ::= range(R).                   { L = R; }
ranges(L) ::= ranges(H) COMMA range(R).   { L = tree->append(H, R); }
range(R) ::= bound(S).                    { R = S; }
range(R) ::= bound(L) RANGE(D) bound(H).  { R = tree->add(Range, D, {{Role::Low, L}, {Role::High, H}}); }
bound(B) ::= unsigned_bound(U).           { B = U; }
bound(B) ::= MINUS(O) unsigned_bound(U).  { B = tree->add(Unary, O, {{Role::Operand, U}}); }
unsigned_bound(B) ::= number(N).          { B = N; }
unsigned_bound(B) ::= name(N).            { B = N; }

// Subroutines

subroutine_list(L) ::= .                          { L = {}; }
subroutine_list(L) ::= subroutines(R).            { L = R; }
subroutines(L) ::= subroutine(R).                 { L = R; }
subroutines(L) ::= subroutines(H) subroutine(R).  { L = tree->append(H, R); }

subroutine(R) ::= name(N) LPAREN RPAREN COLON type(T) SEMICOLON declarations(D) subroutine_list(S) block(B) closing(C).
    { R = tree->add(Routine, N, {{Role::Name, N}, {Role::Result, T}, {Role::Declaration, D}, {Role::Subroutine, S}, {Role::Body, B}, {Role::Closing, C}}); }
subroutine(R) ::= name(N) LPAREN parameters(P) RPAREN COLON type(T) SEMICOLON declarations(D) subroutine_list(S) block(B) closing(C).
    { R = tree->add(Routine, N, {{Role::Name, N}, {Role::Parameter, P}, {Role::Result, T}, {Role::Declaration, D}, {Role::Subroutine, S}, {Role::Body, B}, {Role::Closing, C}}); }

// Up to the colon, `f(a, b: int)` could be a call. The checker sees that the expressions are names.
parameters(L) ::= expressions(N) COLON type(T).           { L = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }
parameters(L) ::= references(P).                          { L = P; }
parameters(L) ::= parameters(H) SEMICOLON parameter(P).   { L = tree->append(H, P); }
parameters(L) ::= parameters(H) SEMICOLON references(P).  { L = tree->append(H, P); }
parameter(P) ::= names(N) COLON type(T).                  { P = tree->add(Parameter, N, {{Role::Name, N}, {Role::Type, T}}); }
references(P) ::= VAR(V) names(N) COLON type(T).          { P = tree->add(Reference, V, {{Role::Name, N}, {Role::Type, T}}); }

// Statements

statements(L) ::= statement(S) SEMICOLON(E).                { L = tree->extend(S, E); }
statements(L) ::= statements(H) statement(S) SEMICOLON(E).  { L = tree->append(H, tree->extend(S, E)); }
body(B) ::= .               { B = tree->add(Block, {}); }
body(B) ::= statements(S).  { B = tree->add(Block, {}, {{Role::Statement, S}}); }

statement(S) ::= assignment(A).                                         { S = A; }
statement(S) ::= call(C).                                               { S = C; }
statement(S) ::= READ(R) variable(V).                                   { S = tree->add(Read, R, {{Role::Target, V}}); }
statement(S) ::= WRITE(W) expressions(L).                               { S = tree->add(Write, W, {{Role::Item, L}}); }
statement(S) ::= WRITELN(W).                                            { S = tree->add(WriteLine, W); }
statement(S) ::= WRITELN(W) expressions(L).                             { S = tree->add(WriteLine, W, {{Role::Item, L}}); }
statement(S) ::= IF(I) expression(C) THEN body(T) END IF(E).               { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}}, {E}); }
statement(S) ::= IF(I) expression(C) THEN body(T) ELSE body(F) END IF(E).  { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}, {E}); }
statement(S) ::= WHILE(W) expression(C) DO body(B) END WHILE(E).        { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}, {E}); }
statement(S) ::= RETURN(R) expression(V).                               { S = tree->add(Return, R, {{Role::Value, V}}); }
statement(S) ::= block(B).                                              { S = B; }

// Expressions, from the loosest to the tightest

expressions(L) ::= expression(E).                       { L = E; }
expressions(L) ::= expressions(H) COMMA expression(E).  { L = tree->append(H, E); }

expression(E) ::= assignment(A).                        { E = A; }
expression(E) ::= disjunction(D).                       { E = D; }
assignment(E) ::= variable(T) ASSIGN(A) expression(V).  { E = tree->add(Assign, A, {{Role::Target, T}, {Role::Value, V}}); }

disjunction(E) ::= conjunction(V).                       { E = V; }
disjunction(E) ::= disjunction(L) OR(O) conjunction(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
conjunction(E) ::= relation(V).                          { E = V; }
conjunction(E) ::= conjunction(L) AND(O) relation(R).    { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
relation(E) ::= sum(V).                                  { E = V; }
relation(E) ::= sum(L) rel_op(O) sum(R).                 { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
sum(E) ::= term(V).                                      { E = V; }
sum(E) ::= sum(L) add_op(O) term(R).                     { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
term(E) ::= factor(V).                                   { E = V; }
term(E) ::= term(L) mul_op(O) factor(R).                 { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }

factor(E) ::= NOT(O) factor(V).                   { E = tree->add(Unary, O, {{Role::Operand, V}}); }
factor(E) ::= add_op(O) factor(V).                { E = tree->add(Unary, O, {{Role::Operand, V}}); }
factor(E) ::= LPAREN(L) expression(V) RPAREN(R).  { E = tree->parenthesise(L, V, R); }
factor(E) ::= variable(V).                        { E = V; }
factor(E) ::= call(C).                            { E = C; }
factor(E) ::= number(N).                          { E = N; }
factor(E) ::= STRING_LITERAL(S).                  { E = tree->add(Text, S); }

rel_op ::= EQUAL.
rel_op ::= NOT_EQUAL.
rel_op ::= LESS.
rel_op ::= LESS_EQUAL.
rel_op ::= GREATER.
rel_op ::= GREATER_EQUAL.
add_op ::= PLUS.
add_op ::= MINUS.
mul_op ::= TIMES.
mul_op ::= DIVIDE.
mul_op ::= MOD.

variable(V) ::= name(N).                                      { V = N; }
variable(V) ::= name(N) LBRACKET expressions(I) RBRACKET(E).  { V = tree->add(Element, N, {{Role::Array, N}, {Role::Index, I}}, {E}); }

call(C) ::= name(N) LPAREN RPAREN(E).                 { C = tree->add(Call, N, {{Role::Callee, N}}, {E}); }
call(C) ::= name(N) LPAREN expressions(A) RPAREN(E).  { C = tree->add(Call, N, {{Role::Callee, N}, {Role::Argument, A}}, {E}); }

number(N) ::= INT_LITERAL(I).   { N = tree->add(Integer, I); }
number(N) ::= REAL_LITERAL(R).  { N = tree->add(Real, R); }
name(N) ::= ID(I).              { N = tree->add(Name, I); }
