#include "languages/simple/grammar.h"
#include "languages/simple/departures.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::simple_es {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    'inicio'           { return TK_BEGIN; }
    'fin'              { return TK_END; }
    'leer'             { return TK_READ; }
    'escribir'         { return TK_WRITE; }

    !include "languages/simple/common.re";
  */
}

}  // namespace glassbox::simple_es
