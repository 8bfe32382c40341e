// BITS since 2022: records nest, and there are unions and aliases.

%import languages/bits/common.y

body(B) ::= definitions(T) declarations(D) statements(S) return_statement(X) END(E).
    { B = tree->add(Block, E, {{Role::Type, T}, {Role::Declaration, D}, {Role::Statement, S}, {Role::Return, X}}); }

// Types

definitions(L) ::= .                              { L = {}; }
definitions(L) ::= definitions(H) definition(D).  { L = tree->append(H, D); }

definition(D) ::= RECORD(K) type_name(N) fields(F) ENDRECORD(E) no_semicolon(S).
    { D = tree->add(Record, K, {{Role::Name, N}, {Role::Field, F}}, {E, S}); }
definition(D) ::= UNION(K) type_name(N) fields(F) ENDUNION(E) no_semicolon(S).
    { D = tree->add(Union, K, {{Role::Name, N}, {Role::Field, F}}, {E, S}); }
definition(D) ::= DEFINETYPE(K) constructed_type(T) AS type_name(N).
    { D = tree->add(Alias, K, {{Role::Type, T}, {Role::Name, N}}); }

field(F) ::= TYPE(K) data_type(T) colon field_name(N) SEM(E).  { F = tree->add(Variable, K, {{Role::Type, T}, {Role::Name, N}}, {E}); }
type_name(N) ::= RUID(T).  { N = tree->add(Name, T); }

data_type(T) ::= constructed_type(C).       { T = C; }
data_type(T) ::= RUID(N).                   { T = tree->add(TypeName, N); }
constructed_type(T) ::= RECORD(K) RUID(N).  { T = tree->add(TypeName, N, {}, {K}); }
constructed_type(T) ::= UNION(K) RUID(N).   { T = tree->add(TypeName, N, {}, {K}); }

// Fields go to any depth, in conditions too.

variable(V) ::= variable(R) DOT field_name(F).  { V = tree->add(Field, R, {{Role::Record, R}, {Role::Field, F}}); }
comparand(C) ::= operand(O).                    { C = O; }

// Departures

condition(C) ::= NOT(O) condition(V).  { C = tree->add(Unary, O, {{Role::Operand, V}}); glassbox::bits::bareNegation(*tree, V); }
semicolon(S) ::= .                     { S = {}; glassbox::bits::missingSemicolon(*tree, "a call"); }
no_semicolon(S) ::= .                  { S = {}; }
no_semicolon(S) ::= SEM(T).            { S = T; glassbox::bits::spareSemicolon(*tree, T); }
