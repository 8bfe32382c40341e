# The part of Binaryen that Glassbox uses, as one static library for Emscripten.
# ../Binaryen.cmake builds this project once and caches the result; any edit here rebuilds it.
cmake_minimum_required(VERSION 3.25)
project(TrimmedBinaryen CXX)

# The source is patched, so the build works on a copy.
set(src "${CMAKE_BINARY_DIR}/src")
file(REMOVE_RECURSE "${src}")
file(COPY "${BINARYEN_SOURCE_DIR}/src" DESTINATION "${CMAKE_BINARY_DIR}" NO_SOURCE_PERMISSIONS)

function(patch file pattern replacement)
  file(READ "${src}/${file}" text)
  if(NOT text MATCHES "${pattern}")
    message(FATAL_ERROR "Nothing in Binaryen's ${file} matches ${pattern}")
  endif()
  string(REGEX REPLACE "${pattern}" "${replacement}" text "${text}")
  file(WRITE "${src}/${file}" "${text}")
endfunction()

# Every pass that core/backend/passes.cpp runs. Asking for any other pass is fatal.
set(passNames
  coalesce-locals code-pushing dae dce duplicate-function-elimination inlining
  merge-blocks optimize-instructions precompute remove-unused-brs remove-unused-module-elements
  remove-unused-names reorder-locals rse simplify-globals simplify-locals
  simplify-locals-nostructure vacuum)

# Registering a pass links it in, so pass.cpp registers only those above.
list(JOIN passNames "|" wanted)
patch(passes/pass.cpp "\n  registerPass\\([ \n]*(\"(${wanted})\")" "\n  this->registerPass(\\1")
patch(passes/pass.cpp "\n  (register(Test)?Pass\\()" "\n  if (false) \\1")

# The C API asks Emscripten to keep all of itself; without that the linker drops what is unused.
patch(binaryen-c.h EMSCRIPTEN_KEEPALIVE "")
patch(binaryen-c.cpp EMSCRIPTEN_KEEPALIVE "")
file(WRITE "${src}/config.h" "#define PROJECT_VERSION \"108\"\n")

# Glassbox emits no vectors, atomics, references, tables or exceptions. A trap at the start of each
# `case` for one makes the rest of that case dead, and the linker drops whatever only it called.
set(unused "SIMD|Atomic|Ref|I31|Rtt|Struct|Array|Table|CallRef|BrOn|Try|Throw|Rethrow")
set(trap "__builtin_trap();")
patch(wasm-delegations-fields.def "(case Expression::Id::(${unused})[A-Za-z0-9]*: {)" "\\1 ${trap}")
# The visitors' cases come from a macro, so there the test is a constant for each kind.
file(READ "${src}/wasm-delegations.def" kinds)
string(REGEX MATCHALL "\\((${unused})[A-Za-z0-9]*\\)" kinds "${kinds}")
list(TRANSFORM kinds REPLACE "\\((.+)\\)" "id == Expression::\\1Id")
list(JOIN kinds " || " isUnused)
patch(wasm-traversal.h "\nnamespace wasm {"
  "\nnamespace wasm {\nconstexpr bool isUnused(Expression::Id id) { return ${isUnused}; }")
patch(wasm-traversal.h "case (Expression::Id::CLASS_TO_VISIT##Id):"
  "case \\1: if (isUnused(\\1)) ${trap}")
# Vector operators are cases of the ordinary unary and binary expressions.
foreach(file wasm-interpreter.h wasm/wasm-stack.cpp passes/Print.cpp)
  patch(${file} "(;\n +case [A-Za-z0-9]+Vec[A-Za-z0-9]+:)" "\\1 ${trap}")
endforeach()

# Before writing a function, Binaryen searches it twice: for tuples, and for types that need a place
# in the type section. Glassbox's instructions have neither.
patch(wasm/wasm-stack.cpp "(void BinaryInstWriter::countScratchLocals\\(\\) {)" "\\1 return;")
patch(ir/module-utils.cpp "CodeScanner\\(wasm, counts\\)\\.walk\\(func->body\\);" "")

# Every pass walks trees with a stack of tasks. With more room in it, few walks need the heap. And
# with one function that pushes, taking its arguments by value, its many callers are smaller.
patch(wasm-traversal.h "SmallVector<Task, 10>" "SmallVector<Task, 64>")
patch(wasm-traversal.h "void pushTask\\(" "__attribute__((noinline)) void pushTask(")
patch(wasm-traversal.h "(if \\(\\*currp\\) {[ \n]*)stack\\.emplace_back" "\\1pushTask")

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
list(PREPEND alone "${src}/binaryen-c.cpp" "${src}/passes/pass.cpp")

add_library(binaryen STATIC ${batched} ${alone})
set_target_properties(binaryen PROPERTIES CXX_STANDARD 17 UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
set_source_files_properties(${alone} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Constant folding gives up on an expression by throwing.
set_source_files_properties("${src}/passes/Precompute.cpp" PROPERTIES COMPILE_OPTIONS -fexceptions)
target_include_directories(binaryen PRIVATE "${src}")
target_compile_options(binaryen PRIVATE -O2 -DNDEBUG -fno-rtti -w)

install(TARGETS binaryen ARCHIVE DESTINATION lib)
install(FILES "${src}/binaryen-c.h" "${src}/wasm-delegations.def" DESTINATION include)
install(FILES "${BINARYEN_SOURCE_DIR}/LICENSE" DESTINATION .)
