include(GoogleTest)
if(RASTERBENCH_GTEST_SOURCE)
  set(INSTALL_GTEST OFF CACHE BOOL "" FORCE)
  add_subdirectory("${RASTERBENCH_GTEST_SOURCE}" googletest EXCLUDE_FROM_ALL SYSTEM)
endif()

# Makes `target` a program of tests. ARGN goes to gtest_discover_tests.
function(rasterbench_configure_tests target)
  rasterbench_configure_target(${target})
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
  # Optimising test bodies costs more time than it saves.
  target_compile_options(${target} PRIVATE -O0)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 ${ARGN})
endfunction()

# Builds the tests in the current folder and its subfolders as `<room>_tests`, linked with ARGN.
function(rasterbench_add_tests room)
  set(target ${room}_tests)
  add_executable(${target})
  rasterbench_configure_tests(${target})
  rasterbench_add_unit(${target} tests *.cpp)
  target_link_libraries(${target} PRIVATE ${ARGN})
  target_compile_definitions(${target} PRIVATE
    RASTERBENCH_TEST_DATA="${rasterbench_SOURCE_DIR}/tests/data")
endfunction()

add_subdirectory(kernels)
# An emulated program cannot start itself again, as these tests do.
if(NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(os)
endif()
if(RASTERBENCH_BUILD_HARNESS)
  add_subdirectory(datasets)
  add_subdirectory(reports)
  add_subdirectory(harness)
  add_subdirectory(scripts)
endif()
