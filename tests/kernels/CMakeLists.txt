rasterbench_take_sources(program early_and_late.cpp)
add_executable(early_and_late ${program})
rasterbench_configure_target(early_and_late)
target_compile_options(early_and_late PRIVATE -O0)
target_link_libraries(early_and_late PRIVATE rasterbench::kernels TBB::tbb)
add_test(NAME Host.DrawsHoweverEarlyOrLate COMMAND early_and_late)
# With this, glibc overwrites freed memory, so that its use shows without a sanitizer too.
set_tests_properties(Host.DrawsHoweverEarlyOrLate PROPERTIES ENVIRONMENT MALLOC_PERTURB_=165)

rasterbench_add_tests(kernels rasterbench::kernels TBB::tbb)
# These work out millions of pixels for themselves.
target_compile_options(kernels_tests PRIVATE -O1)

if(CMAKE_BUILD_TYPE STREQUAL "Release")
  foreach(isa IN LISTS rasterbench_isas ITEMS gfni)
    if(NOT TARGET rasterbench_kernels_${isa})
      continue()
    endif()
    add_test(NAME VectorCode.SharesNoFunctionWithOtherInstructionSets/${isa}
      COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DISA=${isa}"
        "-DOBJECTS=$<TARGET_OBJECTS:rasterbench_kernels_${isa}>"
        -P "${CMAKE_CURRENT_SOURCE_DIR}/shared_symbols.cmake")
  endforeach()
endif()
