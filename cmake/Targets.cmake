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

# Adds to `target` the .cpp files that the patterns in ARGN match, in any subfolder, unless an
# earlier call took them. In a unity build they compile as one unit, because parsing and
# instantiating the libraries' templates takes most of a small file's time. File-local names must
# therefore differ within a unit.
function(rasterbench_add_unit target unit)
  rasterbench_take_sources(sources ${ARGN})
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${RASTERBENCH_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
endfunction()

# Sets `result` to the files that match the patterns in ARGN, and that no earlier call has taken.
function(rasterbench_take_sources result)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  get_directory_property(taken RASTERBENCH_TAKEN)
  list(REMOVE_ITEM sources ${taken})
  set_property(DIRECTORY APPEND PROPERTY RASTERBENCH_TAKEN ${sources})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# For code that is never timed, and that would take far longer to optimise fully than to run.
function(rasterbench_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release,Sanitize>:-Og>)
endfunction()

# Without unity builds, parses the commonest headers once for all of `target`'s files.
function(rasterbench_precompile target)
  if(NOT RASTERBENCH_UNITY_BUILD)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <filesystem>
      <functional> <map> <memory> <optional> <span> <string> <vector> <fmt/format.h>)
  endif()
endfunction()
