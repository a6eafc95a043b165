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

# These have targets of their own, or are compiled by scripts/claims.
rasterbench_take_sources(elsewhere implementations/peers/*.cpp study/standalone/*.cpp system/os/*.cpp)

add_library(rasterbench_harness STATIC "${build_info}")
add_dependencies(rasterbench_harness rasterbench_build_info)
# The part of the harness that is timed, or that goes over pixels, and so is fully optimised.
add_library(rasterbench_harness_loops OBJECT)
add_executable(rasterbench)
foreach(target rasterbench_harness rasterbench_harness_loops rasterbench)
  rasterbench_configure_target(${target})
  rasterbench_precompile(${target})
  target_link_libraries(${target}
    PUBLIC rasterbench_kernels rasterbench_datasets rasterbench_reports rasterbench_plugin
      rasterbench::os
    PRIVATE fmt::fmt)
endforeach()

rasterbench_add_unit(rasterbench_harness_loops loops implementations/*.cpp tuning/*.cpp
  execution/verification/*.cpp execution/explanation/*.cpp
  execution/timing/*.cpp execution/counting/counted_pass.cpp
  commands/drawing/*.cpp)
target_link_libraries(rasterbench_harness_loops PRIVATE benchmark::benchmark)
# The control loops measure the machine, so they take the same time in a Debug build.
set_source_files_properties(execution/timing/controls.cpp PROPERTIES
  COMPILE_OPTIONS "-O2;-fno-sanitize=all" SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
# Valgrind is optional. The search is made again at each configuration until it finds the header.
find_path(RASTERBENCH_VALGRIND_HEADERS valgrind/callgrind.h)
set_source_files_properties(execution/counting/counted_pass.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON)
if(RASTERBENCH_VALGRIND_HEADERS)
  set_source_files_properties(execution/counting/counted_pass.cpp PROPERTIES
    COMPILE_DEFINITIONS RASTERBENCH_HAS_CALLGRIND)
  target_include_directories(rasterbench_harness_loops SYSTEM PRIVATE
    "${RASTERBENCH_VALGRIND_HEADERS}")
endif()

rasterbench_add_unit(rasterbench commands main.cpp commands/*.cpp)
target_link_libraries(rasterbench
  PRIVATE rasterbench_harness CLI11::CLI11 nlohmann_json::nlohmann_json)
rasterbench_optimise_lightly(rasterbench)
set_target_properties(rasterbench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${rasterbench_BINARY_DIR}")

rasterbench_add_unit(rasterbench_harness study study/*.cpp)
rasterbench_add_unit(rasterbench_harness middle *.cpp)
target_link_libraries(rasterbench_harness
  PRIVATE rasterbench_harness_loops ${CMAKE_DL_LIBS} benchmark::benchmark Threads::Threads)
rasterbench_optimise_lightly(rasterbench_harness)

add_subdirectory(implementations/peers)
