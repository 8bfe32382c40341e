// Simple: straight-line programs over integers.

%include {
#include "languages/simple/departures.h"
}

program ::= BEGIN(B) statements(S) END(E).  { tree->finish(tree->add(Program, B, {{Role::Statement, S}}, {E})); }

statements(L) ::= statement(S).                { L = S; }
statements(L) ::= statements(H) statement(S).  { L = tree->append(H, S); }

statement(S) ::= name(N) ASSIGN(A) expression(V) SEMICOLON(E).         { S = tree->add(Assign, A, {{Role::Target, N}, {Role::Value, V}}, {E}); }
statement(S) ::= READ(R) LPAREN names(L) RPAREN SEMICOLON(E).          { S = tree->add(Read, R, {{Role::Target, L}}, {E}); }
statement(S) ::= WRITE(W) LPAREN expressions(L) RPAREN SEMICOLON(E).   { S = tree->add(Write, W, {{Role::Item, L}}, {E}); }

names(L) ::= name(N).                 { L = N; }
names(L) ::= names(H) COMMA name(N).  { L = tree->append(H, N); }

expressions(L) ::= expression(E).                       { L = E; }
expressions(L) ::= expressions(H) COMMA expression(E).  { L = tree->append(H, E); }

expression(E) ::= primary(P).                          { E = P; }
expression(E) ::= expression(L) add_op(O) primary(R).  { E = tree->add(Binary, O, {{Role::Left, L}, {Role::Right, R}}); }

primary(P) ::= name(N).                            { P = N; }
primary(P) ::= INT_LITERAL(I).                     { P = tree->add(Integer, I); }
primary(P) ::= LPAREN(L) expression(E) RPAREN(R).  { P = tree->parenthesise(L, E, R); }
primary(P) ::= add_op(O) primary(V).               { P = glassbox::simple::signedOperand(*tree, O, V); }

add_op ::= PLUS.
add_op ::= MINUS.

name(N) ::= ID(I).  { N = tree->add(Name, I); }
