# The libFuzzer programs, as scripts/fuzz builds them: one for each format, and one for the kernels.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(instrumented -O1 -gline-tables-only -fsanitize=fuzzer-no-link ${sanitizers})
target_compile_options(rasterbench_datasets PUBLIC ${instrumented})

# Tracing the comparisons of every pixel loop would make the fuzzer far slower.
set(for_kernels ${instrumented} -fno-sanitize-coverage=trace-cmp)
foreach(suffix IN LISTS rasterbench_isas ITEMS gfni)
  if(TARGET rasterbench_kernels_${suffix})
    target_compile_options(rasterbench_kernels_${suffix} PRIVATE ${for_kernels})
  endif()
endforeach()
target_compile_options(rasterbench_kernels PRIVATE ${for_kernels})

add_executable(fuzz_kernels fuzz_kernels.cpp)
rasterbench_configure_target(fuzz_kernels)
target_compile_options(fuzz_kernels PRIVATE ${for_kernels})
target_link_libraries(fuzz_kernels PRIVATE rasterbench_kernels)
target_link_options(fuzz_kernels PRIVATE -fsanitize=fuzzer ${sanitizers})

foreach(format scene csv geojson obj)
  add_executable(fuzz_${format} fuzz_reader.cpp)
  rasterbench_configure_target(fuzz_${format})
  target_compile_definitions(fuzz_${format} PRIVATE RASTERBENCH_FUZZED_FORMAT="${format}")
  target_link_libraries(fuzz_${format} PRIVATE rasterbench_datasets)
  target_link_options(fuzz_${format} PRIVATE -fsanitize=fuzzer ${sanitizers})
endforeach()
