# The compiler's build. CMakePresets.json has the four ways to run it; see docs/building.md.
cmake_minimum_required(VERSION 3.25)
project(Glassbox CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Designated initialisers leave members out on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)

if(NOT EMSCRIPTEN)
  file(RELATIVE_PATH ignoreList "${PROJECT_BINARY_DIR}" "${PROJECT_SOURCE_DIR}/cmake/unsanitized.txt")
  add_compile_options("$<$<CXX_COMPILER_ID:Clang>:-fsanitize-blacklist=${ignoreList}>")
endif()

include(cmake/Ccache.cmake)
include(cmake/Binaryen.cmake)
include(cmake/RapidJson.cmake)
include(cmake/Languages.cmake)
include(cmake/Scanners.cmake)

# Three libraries: the compiler (core), the workbench for grammars and patterns, and what both use.
file(GLOB baseSources CONFIGURE_DEPENDS core/base/*.cpp core/api/json.cpp core/api/diagnostic_view.cpp)
file(GLOB_RECURSE workbenchSources CONFIGURE_DEPENDS core/workbench/*.cpp)
file(GLOB_RECURSE coreSources CONFIGURE_DEPENDS core/*.cpp)
list(REMOVE_ITEM coreSources ${baseSources} ${workbenchSources})
foreach(library IN ITEMS base core workbench)
  list(FILTER ${library}Sources EXCLUDE REGEX "/emscripten\\.cpp$")
  add_library(${library} STATIC ${${library}Sources})
  target_include_directories(${library} PUBLIC core)
  target_compile_options(${library} PRIVATE -fno-exceptions)
endforeach()
target_link_libraries(base PUBLIC RapidJson)
target_link_libraries(workbench PUBLIC base)
target_link_libraries(core PUBLIC Binaryen::Binaryen RapidJson base)
add_languages(core)

option(GLASSBOX_SMALL "Optimise the compiler for size" OFF)
if(GLASSBOX_SMALL)
  include(cmake/Small.cmake)
endif()
add_scanners(workbench)

# Parsing these is most of the cost of a file. ccache saves more, but is defeated by precompiling.
if(NOT CCACHE)
  target_precompile_headers(core PRIVATE <algorithm> <array> <functional> <map> <memory> <optional>
    <set> <span> <string> <string_view> <unordered_map> <unordered_set> <variant> <vector>)
  target_precompile_headers(workbench PRIVATE <algorithm> <map> <optional> <string> <vector>)
endif()

if(EMSCRIPTEN)
  include(cmake/Module.cmake)
else()
  include(cmake/Tests.cmake)
endif()
