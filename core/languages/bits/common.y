// The rules that every edition of BITS has. An edition adds `body`, `field`, `comparand`, and its
// own forms of type, variable and condition.

%include {
#include "languages/bits/departures.h"
}

program ::= functions(F) main_function(M).  { tree->finish(tree->add(Program, {}, {{Role::Function, F}, {Role::Main, M}})); }

// Functions

functions(L) ::= .                          { L = {}; }
functions(L) ::= functions(H) function(F).  { L = tree->append(H, F); }

function(F) ::= function_name(N) input_par(I) output_par(O) SEM body(B).
    { F = tree->add(Routine, N, {{Role::Name, N}, {Role::Parameter, I}, {Role::Result, O}, {Role::Body, B}}); }
main_function(F) ::= main_name(N) body(B).  { F = tree->add(Routine, N, {{Role::Name, N}, {Role::Body, B}}); }

input_par(P) ::= INPUT PARAMETER LIST SQL parameters(L) SQR.    { P = L; }
output_par(P) ::= .                                             { P = {}; }
output_par(P) ::= OUTPUT PARAMETER LIST SQL parameters(L) SQR.  { P = L; }

parameters(L) ::= parameter(P).                      { L = P; }
parameters(L) ::= parameters(H) COMMA parameter(P).  { L = tree->append(H, P); }
parameter(P) ::= data_type(T) name(N).               { P = tree->add(Parameter, N, {{Role::Type, T}, {Role::Name, N}}); }

// The checker requires the `return`, so that it can say what is missing in so many words.
return_statement(S) ::= .                                   { S = {}; }
return_statement(S) ::= RETURN(R) SEM(E).                   { S = tree->add(Return, R, {}, {E}); }
return_statement(S) ::= RETURN(R) SQL names(L) SQR SEM(E).  { S = tree->add(Return, R, {{Role::Value, L}}, {E}); }

// Declarations

fields(L) ::= field(F).            { L = F; }
fields(L) ::= fields(H) field(F).  { L = tree->append(H, F); }

declarations(L) ::= .                                { L = {}; }
declarations(L) ::= declarations(H) declaration(D).  { L = tree->append(H, D); }
declaration(D) ::= TYPE(K) data_type(T) colon name(N) global_or_not(G) SEM(E).
    { D = tree->add(Variable, K, {{Role::Type, T}, {Role::Name, N}, {Role::Scope, G}}, {E}); }

global_or_not(G) ::= .                 { G = {}; }
global_or_not(G) ::= COLON GLOBAL(K).  { G = tree->add(Name, K); }
global_or_not(G) ::= COLON(C).         { glassbox::bits::spareColon(*tree, C); G = {}; }

data_type(T) ::= primitive_type(P).       { T = P; }
primitive_type(T) ::= INT(K).             { T = tree->add(TypeName, K); }
primitive_type(T) ::= REAL(K).            { T = tree->add(TypeName, K); }

// Statements

statements(L) ::= .                            { L = {}; }
statements(L) ::= statements(H) statement(S).  { L = tree->append(H, S); }
block(B) ::= statement(F) statements(S).       { B = tree->add(Block, {}, {{Role::Statement, F}, {Role::Statement, S}}); }

statement(S) ::= variable(T) assign_op(A) expression(V) SEM(E).  { S = tree->add(Assign, A, {{Role::Target, T}, {Role::Value, V}}, {E}); }
statement(S) ::= WHILE(W) OP condition(C) CL block(B) ENDWHILE(E).  { S = tree->add(While, W, {{Role::Condition, C}, {Role::Body, B}}, {E}); }
statement(S) ::= IF(I) if_condition(C) THEN block(T) ENDIF(E).      { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}}, {E}); }
statement(S) ::= IF(I) if_condition(C) THEN block(T) ELSE block(F) ENDIF(E).
    { S = tree->add(If, I, {{Role::Condition, C}, {Role::Then, T}, {Role::Else, F}}, {E}); }
statement(S) ::= READ(R) OP variable(V) CL SEM(E).   { S = tree->add(Read, R, {{Role::Target, V}}, {E}); }
statement(S) ::= WRITE(W) OP operand(V) CL SEM(E).   { S = tree->add(Write, W, {{Role::Item, V}}, {E}); }
statement(S) ::= receivers(R) CALL(K) function_name(N) WITH PARAMETERS SQL arguments(A) SQR(C) semicolon(E).
    { S = tree->add(Call, K, {{Role::Target, R}, {Role::Callee, N}, {Role::Argument, A}}, {C, E}); }

receivers(R) ::= .                                     { R = {}; }
receivers(R) ::= SQL(O) names(L) SQR assign_op(A).     { R = tree->bracket(O, L, A); }

arguments(L) ::= argument(A).                     { L = A; }
arguments(L) ::= arguments(H) COMMA argument(A).  { L = tree->append(H, A); }
argument(A) ::= name(N).                          { A = N; }
argument(A) ::= number(N).                        { A = N; glassbox::bits::literalArgument(*tree, N); }

names(L) ::= name(N).                 { L = N; }
names(L) ::= names(H) COMMA name(N).  { L = tree->append(H, N); }

// Conditions

if_condition(C) ::= OP(L) condition(V) CL(R).  { C = tree->parenthesise(L, V, R); }
if_condition(C) ::= condition(V).              { C = V; glassbox::bits::bareCondition(*tree, V); }

condition(C) ::= comparand(L) relational_op(O) comparand(R).  { C = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
condition(C) ::= OP(A) condition(L) CL(B) logical_op(O) OP(X) condition(R) CL(Y).
    { C = tree->add(Binary, O, {{Role::Left, tree->parenthesise(A, L, B)}, {Role::Right, tree->parenthesise(X, R, Y)}}); }
condition(C) ::= NOT(O) OP(L) condition(V) CL(R).  { C = tree->add(Unary, O, {{Role::Operand, tree->parenthesise(L, V, R)}}); }

logical_op ::= AND.
logical_op ::= OR.
relational_op ::= LT.
relational_op ::= LE.
relational_op ::= EQ.
relational_op ::= GT.
relational_op ::= GE.
relational_op ::= NE.

// Arithmetic

expression(E) ::= term(V).                          { E = V; }
expression(E) ::= expression(L) add_op(O) term(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
term(E) ::= factor(V).                              { E = V; }
term(E) ::= term(L) mul_op(O) factor(R).            { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }
factor(E) ::= OP(L) expression(V) CL(R).            { E = tree->parenthesise(L, V, R); }
factor(E) ::= operand(V).                           { E = V; }

add_op ::= PLUS.
add_op ::= MINUS.
mul_op ::= MUL.
mul_op ::= DIV.

operand(O) ::= variable(V).                 { O = V; }
operand(O) ::= number(N).                   { O = N; }
variable(V) ::= name(N).                    { V = N; }

// Tokens, and the ones that the handout's examples leave out or spell otherwise

assign_op(A) ::= ASSIGNOP(T).  { A = T; glassbox::bits::checkAssignmentSign(*tree, T); }
colon ::= COLON.
colon(C) ::= .               { C = {}; glassbox::bits::missingColon(*tree); }
semicolon ::= SEM.

number(N) ::= NUM(T).           { N = tree->add(Integer, T); }
number(N) ::= RNUM(T).          { N = tree->add(Real, T); }
name(N) ::= ID(T).              { N = tree->add(Name, T); }
field_name(N) ::= FIELDID(T).   { N = tree->add(Name, T); }
function_name(N) ::= FUNID(T).  { N = tree->add(Name, T); }
main_name(N) ::= MAIN(T).       { N = tree->add(Name, T); }
