// What the build adds to the end of every grammar, with the language's namespace filled in.

%name @space@_parse
%start_symbol program
%token_prefix TK_
%token_type { Phrase }
%default_type { Phrase }
%extra_argument { TreeBuilder* tree }
%stack_size 5000
%stack_overflow { tree->overflow(); }

%include {
#include "syntax/lemon_prelude.h"
}

%code {
#include "syntax/lemon_bridge.h"

namespace glassbox::@space@ {

const syntax::Parser& parser() {
  static const LemonParser<@space@_parseAlloc, @space@_parse, @space@_parseFree, @space@_parseTrace> kParser;
  return kParser;
}

}
}
