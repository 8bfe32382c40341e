/* A whole yacc file. Its code is skipped, and its
   precedence settles the conflicts. */
%{
#include <stdio.h>
%}

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATE

%%

line : sum                  { printf("%d\n", $1); }
     ;

sum  : sum '+' sum          { $$ = $1 + $3; }
     | sum '-' sum          { $$ = $1 - $3; }
     | sum '*' sum          { $$ = $1 * $3; }
     | sum '/' sum          { $$ = $1 / $3; }
     | '-' sum %prec NEGATE { $$ = -$2; }
     | '(' sum ')'          { $$ = $2; }
     | NUMBER
     ;
