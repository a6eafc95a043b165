find_package(Threads REQUIRED)
find_package(Git QUIET)

set(build_info "${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp")
add_custom_target(rasterbench_build_info
  COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${build_info}" "-DSOURCE_DIR=${rasterbench_SOURCE_DIR}"
    "-DGIT=${GIT_EXECUTABLE}" "-DVERSION=${rasterbench_VERSION}" "-DBUILD_TYPE=$<CONFIG>"
    "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/system/WriteBuildInfo.cmake"
  BYPRODUCTS "${build_info}" COMMENT "Recording the commit" VERBATIM)

# The header that plug-ins are written against.
add_library(rasterbench_plugin INTERFACE)
add_library(rasterbench::plugin ALIAS rasterbench_plugin)
target_include_directories(rasterbench_plugin INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
install(FILES include/rasterbench/plugin.h DESTINATION include/rasterbench)

add_library(rasterbench_harness STATIC "${build_info}")
add_dependencies(rasterbench_harness rasterbench_build_info)
rasterbench_configure_target(rasterbench_harness)
rasterbench_precompile(rasterbench_harness <fmt/format.h>)
rasterbench_list_folders(folders)
list(REMOVE_ITEM folders commands commands/cli implementations/peers study/standalone system/os)
rasterbench_add_folders(rasterbench_harness ${folders})
# The control loops measure the machine, so they take the same time in a Debug build.
set_source_files_properties(execution/timing/controls.cpp PROPERTIES
  COMPILE_OPTIONS "-O2;-fno-sanitize=all" SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
# Valgrind is optional. The search is made again at each configuration until it finds the header.
find_path(RASTERBENCH_VALGRIND_HEADERS valgrind/callgrind.h)
set_source_files_properties(execution/counting/counted_pass.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(RASTERBENCH_VALGRIND_HEADERS)
  target_include_directories(rasterbench_harness SYSTEM PRIVATE "${RASTERBENCH_VALGRIND_HEADERS}")
  set_source_files_properties(execution/counting/counted_pass.cpp PROPERTIES
    COMPILE_DEFINITIONS RASTERBENCH_HAS_CALLGRIND)
endif()
target_link_libraries(rasterbench_harness
  PUBLIC rasterbench_kernels rasterbench_datasets rasterbench_reports rasterbench_plugin
    rasterbench::os
  PRIVATE ${CMAKE_DL_LIBS} benchmark::benchmark fmt::fmt Threads::Threads)

add_executable(rasterbench main.cpp)
rasterbench_configure_target(rasterbench)
rasterbench_precompile(rasterbench <fmt/format.h>)
rasterbench_add_folders(rasterbench commands commands/cli)
target_link_libraries(rasterbench
  PRIVATE rasterbench_harness CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
# Nothing in the command line is timed, and optimising CLI11 takes longer than building the harness.
target_compile_options(rasterbench PRIVATE -O0)
set_target_properties(rasterbench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${rasterbench_BINARY_DIR}")

add_subdirectory(implementations/peers)
