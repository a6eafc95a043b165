rasterbench_add_tests(harness rasterbench_harness nlohmann_json::nlohmann_json PNG::PNG)
add_dependencies(harness_tests rasterbench)
target_compile_definitions(harness_tests PRIVATE RASTERBENCH_PROGRAM="$<TARGET_FILE:rasterbench>")
add_test(NAME Gate.Plugins COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/gate/plugin_gate_test.sh"
  "$<TARGET_FILE:rasterbench>" "${CMAKE_C_COMPILER}")

# Builds a C file as a plug-in, whose path the tests get as RASTERBENCH_<NAME>.
function(rasterbench_add_test_plugin name source)
  add_library(${name} MODULE "${source}")
  set_target_properties(${name} PROPERTIES PREFIX "" C_STANDARD 99 C_EXTENSIONS OFF)
  target_compile_options(${name} PRIVATE -Wall -Wextra -Wconversion -Wpedantic
    $<$<BOOL:${RASTERBENCH_WERROR}>:-Werror>)
  target_link_libraries(${name} PRIVATE rasterbench::plugin)
  add_dependencies(harness_tests ${name})
  string(TOUPPER "RASTERBENCH_${name}" macro)
  target_compile_definitions(harness_tests PRIVATE ${macro}="$<TARGET_FILE:${name}>")
endfunction()

rasterbench_add_test_plugin(example_plugin "${rasterbench_SOURCE_DIR}/examples/line_plugin.c")
rasterbench_add_test_plugin(trial_plugin trial_plugin.c)
rasterbench_add_test_plugin(witness_plugin witness_plugin.c)
rasterbench_add_test_plugin(counted_plugin counting/counted_plugin.c)
rasterbench_add_test_plugin(grown_plugin counting/counted_plugin.c)
target_compile_definitions(grown_plugin PRIVATE GROWN)
# No plug-in, but a library for LD_PRELOAD.
rasterbench_add_test_plugin(software_events counting/software_events.c)
target_compile_definitions(software_events PRIVATE _GNU_SOURCE)
target_link_libraries(software_events PRIVATE ${CMAKE_DL_LIBS})
rasterbench_add_test_plugin(no_plugin trial_plugin.c)
target_compile_definitions(no_plugin PRIVATE rasterbench_plugin=another_function)

# What scripts/claims compiles, for this CPU.
set(standalone "${rasterbench_SOURCE_DIR}/harness/study/standalone")
add_library(loops_plugin MODULE "${standalone}/plugin.cpp")
add_executable(emulated_loops "${standalone}/emulated.cpp")
foreach(target loops_plugin emulated_loops)
  rasterbench_configure_target(${target})
  target_link_libraries(${target} PRIVATE rasterbench::plugin rasterbench::kernels)
  target_compile_options(${target} PRIVATE -O0)
  add_dependencies(harness_tests ${target})
  string(TOUPPER "RASTERBENCH_${target}" macro)
  target_compile_definitions(harness_tests PRIVATE ${macro}="$<TARGET_FILE:${target}>")
endforeach()
target_compile_definitions(loops_plugin PRIVATE RASTERBENCH_FLAGS="-O0")
