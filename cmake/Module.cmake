# Links the compiler as one ES module and its .wasm, and copies both to dist/compiler.
add_executable(glassbox core/api/emscripten.cpp)
set_target_properties(glassbox PROPERTIES SUFFIX .mjs)
target_link_libraries(glassbox PRIVATE core)

# Emscripten renamed this setting, and rejects whichever name it does not know.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stackSetting TOTAL_STACK)
else()
  set(stackSetting STACK_SIZE)
endif()

target_link_options(glassbox PRIVATE
  --no-entry -sMODULARIZE -sEXPORT_ES6 -sWASM_BIGINT -sFILESYSTEM=0 -sASSERTIONS=0
  -sEXPORTED_FUNCTIONS=_malloc,_free
  # The caller supplies the .wasm, so one module serves browsers, bundlers and Node.
  -sENVIRONMENT=web,worker -sUSE_ES6_IMPORT_META=0
  -sINCOMING_MODULE_JS_API=wasmBinary,instantiateWasm,print,printErr,onAbort
  # A strict Content-Security-Policy forbids eval.
  -sDYNAMIC_EXECUTION=0
  # Pages that are never touched cost nothing, so the stack can be ample.
  -s${stackSetting}=32MB -sINITIAL_MEMORY=48MB -sALLOW_MEMORY_GROWTH)

# Debian's Emscripten needs Debian's acorn, which only Debian's own Node finds unaided.
set_target_properties(glassbox PROPERTIES RULE_LAUNCH_LINK "env NODE_PATH=/usr/share/nodejs")

# scripts/notices.mjs quotes these.
configure_file("${binaryenPrefix}/LICENSE" licenses/binaryen.txt COPYONLY)
configure_file("${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT" licenses/musl.txt COPYONLY)

set(dist "${PROJECT_SOURCE_DIR}/dist/compiler")
add_custom_target(dist ALL DEPENDS glassbox VERBATIM COMMENT "Updating dist/compiler"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory licenses "${PROJECT_SOURCE_DIR}/dist/licenses"
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${dist}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different glassbox.mjs glassbox.wasm "${dist}")
