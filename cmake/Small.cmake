# A first visit waits for the compiler's download, so it is built small. What every keystroke runs
# gets -Os, and the rest gets -Oz, which is a seventh smaller and a third slower.

# Emscripten 3.1 takes either flag to forbid all inlining, which makes code three times as slow.
target_compile_options(core PRIVATE -Os -sINLINING_LIMIT=0)
# V8 compiles a function whole when it is first called, and again, slowly, when it is hot. So a large
# function is not folded into its one caller.
target_link_options(core INTERFACE -Os
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100)

get_target_property(seldomRun core SOURCES)
list(FILTER seldomRun INCLUDE REGEX
  "/(languages|syntax/recovery|detect|stages|audit|plan/rewrite)/")
list(FILTER seldomRun EXCLUDE REGEX "/trial\\.cpp$")
set_property(SOURCE ${seldomRun} APPEND PROPERTY COMPILE_OPTIONS -Oz)

foreach(library IN ITEMS base core workbench)
  # Emscripten's own copy of std::string is built without inlining too, so we make ours.
  target_compile_definitions(${library} PRIVATE _LIBCPP_DISABLE_EXTERN_TEMPLATE)
  # Copies become one instruction, rather than a call that may go out to JavaScript.
  target_compile_options(${library} PRIVATE -mbulk-memory)
endforeach()

# Inlining across files makes the compiler a tenth faster, and the front end no larger.
target_compile_options(base PRIVATE -flto)
target_compile_options(core PRIVATE -flto)
