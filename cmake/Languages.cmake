# Runs re2c on each core/languages/<id>/lexer.re and lemon on each grammar.y. What they write goes
# to generated/languages/<id>/ in the build folder, with lemon's report of states, grammar.out.
find_program(RE2C re2c REQUIRED)
find_program(LEMON lemon REQUIRED)

# The tools are given relative paths, which keeps their #line directives the same in any checkout.
file(RELATIVE_PATH coreDir "${PROJECT_BINARY_DIR}" "${PROJECT_SOURCE_DIR}/core")

function(add_lexer target folder)
  file(GLOB shared CONFIGURE_DEPENDS core/syntax/*.re)
  set(lexer "generated/${folder}/lexer.cpp")
  add_custom_command(OUTPUT "${lexer}" DEPENDS "core/${folder}/lexer.re" ${shared} VERBATIM
    COMMAND "${RE2C}" -W --no-generation-date -I "${coreDir}" -o "${lexer}"
      "${coreDir}/${folder}/lexer.re")
  target_sources(${target} PRIVATE "${PROJECT_BINARY_DIR}/${lexer}")
endfunction()

# lemon fails, and so does the build, on a grammar with conflicts.
function(add_parser target folder)
  set(grammar "${PROJECT_BINARY_DIR}/generated/${folder}/grammar")
  add_custom_command(OUTPUT "${grammar}.c" BYPRODUCTS "${grammar}.h" "${grammar}.out"
    DEPENDS "core/${folder}/grammar.y" VERBATIM
    COMMAND "${LEMON}" "-dgenerated/${folder}" "${coreDir}/${folder}/grammar.y")
  # NDEBUG would remove the names of tokens and rules, which diagnostics and the stepper show.
  set_source_files_properties("${grammar}.c" PROPERTIES LANGUAGE CXX SKIP_PRECOMPILE_HEADERS ON
    COMPILE_OPTIONS "-UNDEBUG;-Wno-unused-parameter;-Wno-unused-variable;-Wno-sign-compare")
  target_sources(${target} PRIVATE "${grammar}.c" "${grammar}.h")
endfunction()

function(add_languages target)
  file(GLOB grammars CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/core"
    core/languages/*/grammar.y)
  foreach(grammar IN LISTS grammars)
    cmake_path(GET grammar PARENT_PATH folder)
    file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/generated/${folder}")
    add_lexer(${target} "${folder}")
    add_parser(${target} "${folder}")
  endforeach()
  target_include_directories(${target} PUBLIC "${PROJECT_BINARY_DIR}/generated")
endfunction()
