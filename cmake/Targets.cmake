# What every target of the project shares.

set(CMAKE_CXX_EXTENSIONS OFF)

# Gives `target` the language level, the warnings and includes of the form "room/folder/file.hpp".
function(rasterbench_configure_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE "${rasterbench_SOURCE_DIR}")
  # Fused multiply-adds round differently, so workloads and DDA pixels would vary by compiler.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -ffp-contract=off
    $<$<BOOL:${RASTERBENCH_WERROR}>:-Werror>)
endfunction()

# Parses the commonest standard headers, and those in ARGN, once for all of `target`'s files.
function(rasterbench_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <filesystem> <functional>
    <map> <memory> <optional> <span> <string> <vector> ${ARGN})
endfunction()

# Adds every .cpp file in the given folders, not their subfolders, to `target`. In a unity build
# each folder is compiled as one unit, because parsing the libraries' headers takes most of a file's
# build and lint time. File-local names must therefore differ within a folder.
function(rasterbench_add_folders target)
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${RASTERBENCH_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    target_sources(${target} PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()

# Sets `result` to the folders below the current source folder that hold .cpp files.
function(rasterbench_list_folders result)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*.cpp")
  list(FILTER sources INCLUDE REGEX "/")
  list(TRANSFORM sources REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES sources)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
