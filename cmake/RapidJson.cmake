# Defines the target RapidJson. It is only headers, so both builds use the system's copy: through
# a link, because the rest of the system's include folder must stay out of Emscripten's sight.
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/writer.h
  PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/third_party")
file(CREATE_LINK "${RAPIDJSON_INCLUDE_DIR}/rapidjson" "${PROJECT_BINARY_DIR}/third_party/rapidjson"
  SYMBOLIC)

add_library(RapidJson INTERFACE)
target_include_directories(RapidJson SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/third_party")
