// BITS: records with arithmetic, and functions with several results.

%import languages/bits/common.y

body(B) ::= records(R) declarations(D) statements(S) return_statement(X) END(E).
    { B = tree->add(Block, E, {{Role::Record, R}, {Role::Declaration, D}, {Role::Statement, S}, {Role::Return, X}}); }

// A record's fields are numbers.

records(L) ::= .                                    { L = {}; }
records(L) ::= records(H) record(R) semicolon(E).   { L = tree->append(H, tree->extend(R, E)); }
record(R) ::= RECORD(K) record_name(N) fields(F) ENDRECORD(E).  { R = tree->add(Record, K, {{Role::Name, N}, {Role::Field, F}}, {E}); }
field(F) ::= TYPE(K) primitive_type(T) colon field_name(N) SEM(E).  { F = tree->add(Variable, K, {{Role::Type, T}, {Role::Name, N}}, {E}); }
record_name(N) ::= RECORDID(T).  { N = tree->add(Name, T); }

data_type(T) ::= RECORD(K) RECORDID(N).     { T = tree->add(TypeName, N, {}, {K}); }
variable(V) ::= name(N) DOT field_name(F).  { V = tree->add(Field, N, {{Role::Record, N}, {Role::Field, F}}); }

// A condition holds no fields.

comparand(C) ::= name(N).              { C = N; }
comparand(C) ::= number(N).            { C = N; }
condition(C) ::= NOT(O) condition(V).  { C = tree->add(Unary, O, {{Role::Operand, V}}); }

// A departure

semicolon(S) ::= .  { S = {}; glassbox::bits::missingSemicolon(*tree, "a record's definition or a call"); }
