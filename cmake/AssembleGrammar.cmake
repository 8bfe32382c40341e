# Lemon reads a single file, so this script writes one: the grammar, with each line `%import PATH`
# replaced by the text of core/PATH, and then core/syntax/common.y.
#
#   cmake -Dcore=FOLDER -Dgrammar=FILE -Dspace=NAMESPACE -Doutput=FILE -P AssembleGrammar.cmake
file(READ "${grammar}" text)
while(text MATCHES "\n%import ([^\r\n]+)")
  set(line "${CMAKE_MATCH_0}")
  file(READ "${core}/${CMAKE_MATCH_1}" imported)
  string(REPLACE "${line}" "\n${imported}" text "${text}")
endwhile()

# Lemon keeps no precedence in its parser, so OUTPUT.precedence has it as a C++ string: lines such as
# "%left PLUS MINUS" and, for a rule marked [NEGATE], "expression ::= MINUS expression NEGATE".
string(REGEX MATCHALL "\n%(left|right|nonassoc)[^.]*" levels "${text}")
string(REPLACE "[" "<" unbracketed "${text}")
string(REPLACE "]" ">" unbracketed "${unbracketed}")
string(REGEX MATCHALL "\n[a-z_0-9]+(\\([A-Za-z0-9]+\\))? ::=[^.]*\\.[ \r\n]*<[A-Z_0-9]+>" marked "${unbracketed}")
set(precedence "")
foreach(line IN LISTS levels marked)
  string(REGEX REPLACE "\\([A-Za-z0-9]+\\)" "" line "${line}")
  string(REGEX REPLACE "[.<> \r\n]+" " " line "${line}")
  string(STRIP "${line}" line)
  string(APPEND precedence "${line}\\n")
endforeach()
file(WRITE "${output}.precedence" "\"${precedence}\"\n")

file(READ "${core}/syntax/common.y" common)
string(CONFIGURE "${common}" common @ONLY)
file(WRITE "${output}" "${text}\n${common}")
