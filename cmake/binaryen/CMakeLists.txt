# The part of Binaryen that Glassbox uses, as one static library for Emscripten.
# ../Binaryen.cmake builds this project once and caches the result; any edit here rebuilds it.
cmake_minimum_required(VERSION 3.25)
project(TrimmedBinaryen CXX)

set(src "${BINARYEN_SOURCE_DIR}/src")
set(patched "${CMAKE_BINARY_DIR}/patched")

# Every pass that core/backend/passes.cpp runs. Asking for any other pass is fatal.
set(passNames
  coalesce-locals code-pushing dae dce duplicate-function-elimination inlining
  merge-blocks optimize-instructions precompute remove-unused-brs remove-unused-module-elements
  remove-unused-names reorder-locals rse simplify-globals simplify-locals
  simplify-locals-nostructure vacuum)

# Registering a pass links it in, so our copy of pass.cpp registers only those above.
file(READ "${src}/passes/pass.cpp" text)
list(JOIN passNames "|" wanted)
string(REGEX REPLACE "\n  registerPass\\([ \n]*(\"(${wanted})\")" "\n  this->registerPass(\\1"
  text "${text}")
string(REGEX REPLACE "\n  (register(Test)?Pass\\()" "\n  if (false) \\1" text "${text}")
file(WRITE "${patched}/pass.cpp" "${text}")

# The C API asks Emscripten to keep all of itself; without that the linker drops what is unused.
foreach(name binaryen-c.h binaryen-c.cpp)
  file(READ "${src}/${name}" text)
  string(REPLACE "EMSCRIPTEN_KEEPALIVE" "" text "${text}")
  file(WRITE "${patched}/${name}" "${text}")
endforeach()
file(WRITE "${patched}/config.h" "#define PROJECT_VERSION \"108\"\n")

# Parsing Binaryen's headers is most of the cost of a file, so these are compiled in batches.
set(batched
  passes/CoalesceLocals passes/CodePushing passes/DeadCodeElimination passes/Directize
  passes/DuplicateFunctionElimination passes/DuplicateImportElimination passes/Inlining
  passes/MemoryPacking passes/MergeBlocks passes/OnceReduction passes/OptimizeInstructions
  passes/PickLoadSigns passes/Print passes/RedundantSetElimination passes/RemoveUnusedBrs
  passes/RemoveUnusedModuleElements passes/RemoveUnusedNames passes/ReorderLocals
  passes/SimplifyGlobals passes/SimplifyLocals passes/StackIR passes/Vacuum
  ir/ExpressionAnalyzer ir/ExpressionManipulator ir/LocalGraph ir/ReFinalize ir/eh-utils
  ir/intrinsics ir/lubs ir/memory-utils ir/module-utils ir/names ir/properties ir/stack-utils
  ir/table-utils ir/type-updating
  wasm/literal wasm/parsing wasm/wasm-binary wasm/wasm-debug wasm/wasm-interpreter wasm/wasm-io
  wasm/wasm-stack wasm/wasm-validator
  support/bits support/colors support/debug support/file support/safe_integer support/threads
  support/utilities asmjs/shared-constants emscripten-optimizer/parser
  emscripten-optimizer/simple_ast)
# These define names that clash with their neighbours', or need flags of their own.
set(alone
  passes/DeadArgumentElimination passes/param-utils wasm/wasm-type wasm/wasm passes/Precompute)
foreach(group batched alone)
  list(TRANSFORM ${group} REPLACE "(.+)" "${src}/\\1.cpp")
endforeach()
list(PREPEND alone "${patched}/binaryen-c.cpp" "${patched}/pass.cpp")

add_library(binaryen STATIC ${batched} ${alone})
set_target_properties(binaryen PROPERTIES CXX_STANDARD 17 UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
set_source_files_properties(${alone} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Constant folding gives up on an expression by throwing.
set_source_files_properties("${src}/passes/Precompute.cpp" PROPERTIES COMPILE_OPTIONS -fexceptions)
target_include_directories(binaryen PRIVATE "${patched}" "${src}")
target_compile_options(binaryen PRIVATE -O2 -DNDEBUG -fno-rtti -w)

install(TARGETS binaryen ARCHIVE DESTINATION lib)
install(FILES "${patched}/binaryen-c.h" "${src}/wasm-delegations.def" DESTINATION include)
install(FILES "${BINARYEN_SOURCE_DIR}/LICENSE" DESTINATION .)
