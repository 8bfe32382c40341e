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

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
list(FILTER sources EXCLUDE REGEX "core/api/emscripten\\.cpp$")
add_library(core STATIC ${sources})
target_include_directories(core PUBLIC core)
target_compile_options(core PRIVATE -fno-exceptions)
target_link_libraries(core PUBLIC Binaryen::Binaryen RapidJson)
add_languages(core)

# Parsing these is most of the cost of a file. ccache saves more, but is defeated by precompiling.
if(NOT CCACHE)
  target_precompile_headers(core PRIVATE <algorithm> <array> <functional> <map> <memory> <optional>
    <set> <span> <string> <string_view> <unordered_map> <unordered_set> <variant> <vector>)
endif()

if(EMSCRIPTEN)
  include(cmake/Module.cmake)
else()
  include(cmake/Tests.cmake)
endif()
