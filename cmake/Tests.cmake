# The native programs that test the core: fuzzers when GLASSBOX_FUZZ is on, and otherwise the
# GoogleTest suite and the tools that other tests call.
option(GLASSBOX_FUZZ "Build the libFuzzer targets" OFF)

add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE tests)
target_compile_definitions(test_support INTERFACE "GLASSBOX_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

# One program for each .cpp file in `folder`, named after it and linked with `library`. Further
# arguments are link options.
function(add_programs folder library)
  file(GLOB files CONFIGURE_DEPENDS "${folder}/*.cpp")
  foreach(file IN LISTS files)
    cmake_path(GET file STEM name)
    add_executable(${name} "${file}")
    target_link_libraries(${name} PRIVATE test_support ${library})
    target_link_options(${name} PRIVATE ${ARGN})
  endforeach()
endfunction()

if(GLASSBOX_FUZZ)
  add_programs(tests/fuzz core -fsanitize=fuzzer)
  add_programs(tests/fuzz/workbench workbench -fsanitize=fuzzer)
  return()
endif()

add_programs(tests/tools core)

file(GLOB tests CONFIGURE_DEPENDS tests/core/*.cpp)
if(tests)
  find_package(GTest CONFIG REQUIRED)
  add_executable(core_tests ${tests})
  target_link_libraries(core_tests PRIVATE test_support core GTest::gmock GTest::gtest_main)
  enable_testing()
  add_test(NAME core COMMAND core_tests)
endif()
