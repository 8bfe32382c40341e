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

file(READ "${core}/syntax/common.y" common)
string(CONFIGURE "${common}" common @ONLY)
file(WRITE "${output}" "${text}\n${common}")
