# Defines the target Binaryen::Binaryen: the system's library in a native build, and under
# Emscripten a trimmed copy, compiled once into a cache that every checkout shares.
add_library(Binaryen::Binaryen UNKNOWN IMPORTED GLOBAL)

if(NOT EMSCRIPTEN)
  find_library(BINARYEN_LIBRARY binaryen REQUIRED)
  find_path(BINARYEN_INCLUDE_DIR binaryen-c.h REQUIRED)
  set_target_properties(Binaryen::Binaryen PROPERTIES
    IMPORTED_LOCATION "${BINARYEN_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${BINARYEN_INCLUDE_DIR}")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/BinaryenSource.cmake")
set(binaryenRecipe "${CMAKE_CURRENT_LIST_DIR}/binaryen")

if(DEFINED ENV{GLASSBOX_CACHE})
  set(cacheDir "$ENV{GLASSBOX_CACHE}")
elseif(DEFINED ENV{XDG_CACHE_HOME})
  set(cacheDir "$ENV{XDG_CACHE_HOME}/glassbox")
else()
  set(cacheDir "$ENV{HOME}/.cache/glassbox")
endif()

function(build_binaryen prefix)
  set(work "${cacheDir}/work")
  file(REMOVE_RECURSE "${work}")
  fetch_binaryen_source("${work}" sourceDir)
  message(STATUS "Compiling Binaryen for WebAssembly. This takes a few minutes, once.")
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET
    COMMAND "${CMAKE_COMMAND}" -S "${binaryenRecipe}" -B "${work}/build" -G Ninja
      --toolchain "${CMAKE_TOOLCHAIN_FILE}" --install-prefix "${work}/installed"
      "-DBINARYEN_SOURCE_DIR=${sourceDir}")
  execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND "${CMAKE_COMMAND}" --build "${work}/build" --target install)
  # Renaming comes last, so an interrupted build leaves nothing that looks finished.
  file(RENAME "${work}/installed" "${prefix}")
  file(REMOVE_RECURSE "${work}")
endfunction()

file(SHA256 "${binaryenRecipe}/CMakeLists.txt" recipeHash)
string(SHA256 key "${recipeHash} ${binaryenSha256} ${EMSCRIPTEN_VERSION}")
string(SUBSTRING "${key}" 0 16 key)
set(binaryenPrefix "${cacheDir}/binaryen-${key}")

if(NOT EXISTS "${binaryenPrefix}")
  message(STATUS "Binaryen is not in ${cacheDir} yet; a build already under way is awaited")
  file(LOCK "${cacheDir}" DIRECTORY)
  if(NOT EXISTS "${binaryenPrefix}")
    build_binaryen("${binaryenPrefix}")
  endif()
  file(LOCK "${cacheDir}" DIRECTORY RELEASE)
endif()

# Configure again if the recipe changes or the cache is cleared.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  "${binaryenRecipe}/CMakeLists.txt" "${binaryenPrefix}/LICENSE")
set_target_properties(Binaryen::Binaryen PROPERTIES
  IMPORTED_LOCATION "${binaryenPrefix}/lib/libbinaryen.a"
  INTERFACE_INCLUDE_DIRECTORIES "${binaryenPrefix}/include")
