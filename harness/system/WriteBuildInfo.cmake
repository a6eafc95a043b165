# Runs at every build. OUTPUT is touched only when its text changes, so that a new commit recompiles
# that one file.

set(COMMIT "")
set(COMMIT_TIME "")
# A source archive unpacked inside some other repository must not record that one's commit.
if(GIT AND EXISTS "${SOURCE_DIR}/.git")
  execute_process(COMMAND "${GIT}" describe --always --dirty --abbrev=12 --exclude=*
    WORKING_DIRECTORY "${SOURCE_DIR}" OUTPUT_VARIABLE COMMIT
    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  execute_process(COMMAND "${GIT}" log -1 --no-show-signature --format=%ct
    WORKING_DIRECTORY "${SOURCE_DIR}" OUTPUT_VARIABLE COMMIT_TIME
    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
configure_file("${CMAKE_CURRENT_LIST_DIR}/build_info.cpp.in" "${OUTPUT}" @ONLY)
