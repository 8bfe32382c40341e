# Links the compiler's front end, its back end and the workbench, each as one ES module and its
# .wasm, and copies them to dist/compiler. The linker takes from a library only what is used.

# Emscripten renamed this setting, and rejects whichever name it does not know.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stackSetting TOTAL_STACK)
else()
  set(stackSetting STACK_SIZE)
endif()

# Builds NAME.mjs and NAME.wasm from a library and the file with its boundary. The target dist-NAME
# builds that module alone.
function(add_module name library boundary stack memory)
  set(target ${name}-module)
  add_executable(${target} ${boundary})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} SUFFIX .mjs)
  target_link_libraries(${target} PRIVATE ${library})

  target_link_options(${target} PRIVATE
    --no-entry -sMODULARIZE -sEXPORT_ES6 -sWASM_BIGINT -sFILESYSTEM=0 -sASSERTIONS=0
    # Emscripten 3.1 exports HEAPU8 unasked, and 4 does not.
    -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=HEAPU8
    # The caller supplies the .wasm, so one module serves browsers, bundlers and Node.
    -sENVIRONMENT=web,worker
    -sINCOMING_MODULE_JS_API=wasmBinary,instantiateWasm,print,printErr,onAbort
    # A strict Content-Security-Policy forbids eval.
    -sDYNAMIC_EXECUTION=0
    -s${stackSetting}=${stack} -sINITIAL_MEMORY=${memory} -sALLOW_MEMORY_GROWTH)

  # Debian's Emscripten needs Debian's acorn, which only Debian's own Node finds unaided.
  set_target_properties(${target} PROPERTIES RULE_LAUNCH_LINK "env NODE_PATH=/usr/share/nodejs")

  set(dist "${PROJECT_SOURCE_DIR}/dist/compiler")
  add_custom_target(dist-${name} ALL DEPENDS ${target} VERBATIM COMMENT "Updating ${name}.wasm"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${dist}"
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${name}.mjs ${name}.wasm "${dist}")
endfunction()

# Pages that are never touched cost nothing, so the stacks can be ample.
add_module(glassbox core core/api/emscripten.cpp 32MB 48MB)
add_module(glassbox.backend core core/api/backend/emscripten.cpp 32MB 48MB)
# Binaryen's constant folding catches exceptions.
target_link_options(glassbox.backend-module PRIVATE -sDISABLE_EXCEPTION_CATCHING=0)
add_module(workbench workbench core/workbench/emscripten.cpp 8MB 24MB)

# scripts/notices.mjs quotes these.
configure_file("${binaryenPrefix}/LICENSE" licenses/binaryen.txt COPYONLY)
configure_file("${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT" licenses/musl.txt COPYONLY)
add_custom_target(dist-licenses ALL VERBATIM COMMENT "Updating dist/licenses"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory licenses "${PROJECT_SOURCE_DIR}/dist/licenses")
