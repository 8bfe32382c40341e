# Finds the languages in core/languages/<id>/, and their editions in folders inside those. It runs
# re2c on each lexer.re and lemon on each grammar.y. What they write goes to generated/languages/ in
# the build folder, with lemon's report of states, grammar.out.
find_program(RE2C re2c REQUIRED)
find_program(LEMON lemon REQUIRED)

# The tools are given relative paths, which keeps their #line directives the same in any checkout.
file(RELATIVE_PATH coreDir "${PROJECT_BINARY_DIR}" "${PROJECT_SOURCE_DIR}/core")

# The files that the lexer or grammar in `folder` may include: its family's, and everybody's.
function(shared_files variable folder extension)
  string(REGEX MATCH "^languages/[^/]+" family "${folder}")
  file(GLOB files CONFIGURE_DEPENDS "core/syntax/*.${extension}" "core/${family}/*.${extension}")
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# languages/crux/crux-go has its code in the namespace glassbox::crux_go.
function(namespace_of variable folder)
  cmake_path(GET folder FILENAME id)
  string(MAKE_C_IDENTIFIER "${id}" space)
  set(${variable} "${space}" PARENT_SCOPE)
endfunction()

function(add_lexer target folder)
  shared_files(shared "${folder}" re)
  set(lexer "generated/${folder}/lexer.cpp")
  # Comparisons make far less machine code than a jump table for each state, so V8 starts sooner.
  add_custom_command(OUTPUT "${lexer}" DEPENDS "core/${folder}/lexer.re" ${shared} VERBATIM
    COMMAND "${RE2C}" -W --nested-ifs --no-generation-date -I "${coreDir}" -o "${lexer}"
      "${coreDir}/${folder}/lexer.re")
  target_sources(${target} PRIVATE "${PROJECT_BINARY_DIR}/${lexer}")
endfunction()

# lemon fails, and so does the build, on a grammar with conflicts.
function(add_parser target folder)
  shared_files(shared "${folder}" y)
  namespace_of(space "${folder}")
  set(assembler "${PROJECT_SOURCE_DIR}/cmake/AssembleGrammar.cmake")
  set(grammar "${PROJECT_BINARY_DIR}/generated/${folder}/grammar")
  add_custom_command(OUTPUT "${grammar}.c"
    BYPRODUCTS "${grammar}.y" "${grammar}.y.precedence" "${grammar}.h" "${grammar}.out"
    DEPENDS "core/${folder}/grammar.y" ${shared} "${assembler}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-Dcore=${coreDir}" "-Dgrammar=${coreDir}/${folder}/grammar.y"
      "-Dspace=${space}" "-Doutput=${grammar}.y" -P "${assembler}"
    COMMAND "${LEMON}" "generated/${folder}/grammar.y")
  # NDEBUG would remove the names of tokens and rules, which diagnostics and the stepper show.
  set_source_files_properties("${grammar}.c" PROPERTIES LANGUAGE CXX SKIP_PRECOMPILE_HEADERS ON
    COMPILE_OPTIONS "-UNDEBUG;-Wno-unused-parameter;-Wno-unused-variable;-Wno-sign-compare")
  target_sources(${target} PRIVATE "${grammar}.c" "${grammar}.h")
endfunction()

# Writes the header through which core/languages/language.cpp finds every edition.
function(list_editions)
  file(GLOB descriptors CONFIGURE_DEPENDS core/languages/*/*/edition.cpp)
  foreach(descriptor IN LISTS descriptors)
    cmake_path(GET descriptor PARENT_PATH folder)
    namespace_of(space "${folder}")
    string(APPEND declarations "namespace ${space} { Language language(); }\n")
    string(APPEND calls "${space}::language(), ")
  endforeach()
  file(CONFIGURE OUTPUT generated/languages/editions.h @ONLY CONTENT [[
#pragma once
#include "languages/language.h"
namespace glassbox {
@declarations@
inline std::vector<Language> otherEditions() { return {@calls@}; }
}
]])
endfunction()

# Writes the header through which core/languages/examples.cpp reads every examples.txt.
function(embed_examples)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS core/languages/examples.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  foreach(file IN LISTS files)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET folder FILENAME id)
    file(READ "${file}" text)
    string(APPEND choices "if (id == \"${id}\") return R\"examples(${text})examples\";\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/languages/example_files.h @ONLY CONTENT [[
#pragma once
#include <string_view>
inline std::string_view exampleFile(std::string_view id) {
@choices@
return {};
}
]])
endfunction()

# Writes the header through which core/api/grammar_text.cpp finds each parser's precedence.
function(list_precedences)
  foreach(folder IN LISTS ARGN)
    namespace_of(space "${folder}")
    string(APPEND declarations "namespace ${space} { const syntax::Parser& parser(); }\n")
    string(APPEND choices "if (&parser == &${space}::parser()) return\n"
      "#include \"${folder}/grammar.y.precedence\"\n;\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/languages/precedences.h @ONLY CONTENT [[
#pragma once
#include "syntax/parser.h"
namespace glassbox {
@declarations@
inline std::string_view declaredPrecedence(const syntax::Parser& parser) {
@choices@
return {};
}
}
]])
endfunction()

function(add_languages target)
  file(GLOB_RECURSE lexers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/core"
    core/languages/lexer.re)
  foreach(lexer IN LISTS lexers)
    cmake_path(GET lexer PARENT_PATH folder)
    file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/generated/${folder}")
    add_lexer(${target} "${folder}")
    # An edition that changes only words has no grammar of its own.
    file(GLOB grammar CONFIGURE_DEPENDS "core/${folder}/grammar.y")
    if(grammar)
      add_parser(${target} "${folder}")
      list(APPEND parserFolders "${folder}")
    endif()
  endforeach()
  list_precedences(${parserFolders})
  list_editions()
  embed_examples()
  target_include_directories(${target} PUBLIC "${PROJECT_BINARY_DIR}/generated")
endfunction()
