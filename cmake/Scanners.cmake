# Recovers the automaton that re2c makes of each lexer.re, as tables for the workbench. They go to
# generated/scanners.cpp in the build folder. scripts/scanners/recover.mjs says how.
find_program(NODE node REQUIRED)

function(add_scanners target)
  file(GLOB_RECURSE lexers CONFIGURE_DEPENDS core/languages/lexer.re)
  file(GLOB_RECURSE included CONFIGURE_DEPENDS core/*.re)
  file(GLOB scripts CONFIGURE_DEPENDS scripts/scanners/*.mjs)
  set(tables "${PROJECT_BINARY_DIR}/generated/scanners.cpp")
  add_custom_command(OUTPUT "${tables}" DEPENDS ${included} ${scripts} VERBATIM
    COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/scanners/recover.mjs"
      "${RE2C}" "${PROJECT_SOURCE_DIR}/core" "${tables}" ${lexers})
  target_sources(${target} PRIVATE "${tables}")
endfunction()
