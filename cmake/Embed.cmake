# rasterbench_embed(target name file)
#
# Puts the bytes of `file` into `target`, whose sources can then include "embedded/<name>.hpp" and
# call `std::string_view rasterbench::embedded::<name>()`. A changed file is embedded afresh.
function(rasterbench_embed target name file)
  cmake_path(ABSOLUTE_PATH file NORMALIZE)
  if(NOT EXISTS "${file}")
    message(FATAL_ERROR "Cannot embed ${file}: there is no such file")
  endif()
  set(root "${CMAKE_CURRENT_BINARY_DIR}/generated")
  set(stem "${root}/embedded/${name}")

  file(CONFIGURE OUTPUT "${stem}.hpp" @ONLY CONTENT [[
#pragma once

#include <string_view>

namespace rasterbench::embedded {
std::string_view @name@();
}
]])

  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/WriteEmbedded.cmake")
  add_custom_command(OUTPUT "${stem}_bytes.cpp"
    COMMAND "${CMAKE_COMMAND}" "-DNAME=${name}" "-DINPUT=${file}" "-DOUTPUT=${stem}_bytes.cpp"
      -P "${script}"
    DEPENDS "${file}" "${script}" COMMENT "Embedding ${name}" VERBATIM)
  target_sources(${target} PRIVATE "${stem}_bytes.cpp")
  set_source_files_properties("${stem}_bytes.cpp" PROPERTIES UNITY_GROUP embedded)
  target_include_directories(${target} PRIVATE "${root}")
endfunction()
