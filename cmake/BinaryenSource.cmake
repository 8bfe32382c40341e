# Finds Binaryen's source: where BINARYEN_SOURCE says, or else in Debian's source package.
set(BINARYEN_SOURCE "$ENV{BINARYEN_SOURCE}" CACHE PATH "Binaryen 108 as a tarball or a source tree")
set(binaryenSha256 7fea5013da7f98daeeb6a0a60333e8aa917bcb0b1b418ba8531fe710d09041f2)

# apt needs deb-src entries for this. They are derived from the machine's own mirrors and kept,
# with their indexes, in `folder`: root is not needed and the system's set-up is left alone.
function(download_debian_source folder)
  find_program(APT_GET apt-get)
  if(NOT APT_GET)
    message(FATAL_ERROR "Set BINARYEN_SOURCE to a tarball or source tree of Binaryen 108.")
  endif()
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_VARIABLE entries
    COMMAND "${APT_GET}" indextargets --no-release-info
      --format "deb-src $(REPO_URI) $(RELEASE) main" "Created-By: Packages" "Component: main")
  string(REGEX MATCH "deb-src [^ ]+ (bookworm|stable|oldstable) main" entry "${entries}")
  if(NOT entry)
    message(FATAL_ERROR "apt has no Debian 12 mirror. Set BINARYEN_SOURCE to Binaryen 108's source.")
  endif()
  file(WRITE "${folder}/sources.list" "${entry}\n")
  file(MAKE_DIRECTORY "${folder}/parts" "${folder}/lists/partial" "${folder}/cache")
  set(apt "${APT_GET}" -qq -o APT::Sandbox::User=root
    -o "Dir::Etc::SourceList=${folder}/sources.list" -o "Dir::Etc::SourceParts=${folder}/parts"
    -o "Dir::State::Lists=${folder}/lists" -o "Dir::Cache=${folder}/cache")
  message(STATUS "Downloading Binaryen's source: ${entry}")
  execute_process(COMMAND ${apt} update COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${apt} source --download-only binaryen
    WORKING_DIRECTORY "${folder}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)

  file(SHA256 "${folder}/binaryen_108.orig.tar.gz" found)
  if(NOT found STREQUAL binaryenSha256)
    message(FATAL_ERROR "Binaryen's source has SHA-256 ${found}, not ${binaryenSha256}.")
  endif()
endfunction()

# Sets `result` to a source tree, unpacked under `work` if need be.
function(fetch_binaryen_source work result)
  if(IS_DIRECTORY "${BINARYEN_SOURCE}")
    set(${result} "${BINARYEN_SOURCE}" PARENT_SCOPE)
    return()
  endif()
  set(tarball "${BINARYEN_SOURCE}")
  if(NOT tarball)
    download_debian_source("${work}/apt")
    set(tarball "${work}/apt/binaryen_108.orig.tar.gz")
  endif()
  file(ARCHIVE_EXTRACT INPUT "${tarball}" DESTINATION "${work}/source" PATTERNS */src */LICENSE)
  file(GLOB tree "${work}/source/*")
  set(${result} "${tree}" PARENT_SCOPE)
endfunction()
