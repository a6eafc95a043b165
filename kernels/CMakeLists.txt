include("${rasterbench_SOURCE_DIR}/cmake/Embed.cmake")
include("${rasterbench_SOURCE_DIR}/cmake/InstructionSets.cmake")

rasterbench_take_sources(isa_sources *.isa.cpp)
rasterbench_take_sources(gfni_sources *.gfni.cpp)
# These hold the timed scalar loops. Each compiles by itself, so that nothing else is inlined there.
rasterbench_take_sources(loop_sources draw.cpp family.cpp scanline.cpp)

add_library(rasterbench_kernels STATIC ${loop_sources})
add_library(rasterbench::kernels ALIAS rasterbench_kernels)
rasterbench_configure_target(rasterbench_kernels)
rasterbench_add_unit(rasterbench_kernels families families/*.cpp)
rasterbench_add_unit(rasterbench_kernels machinery *.cpp)
set_target_properties(rasterbench_kernels PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(rasterbench_kernels PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_link_libraries(rasterbench_kernels PRIVATE TBB::tbb)
# Aligned functions and loops keep a kernel's speed from moving when unrelated code does.
target_compile_options(rasterbench_kernels PRIVATE
  -fno-math-errno -falign-functions=64 -falign-loops=32)
foreach(isa IN LISTS rasterbench_isas)
  rasterbench_add_isa_sources(rasterbench_kernels ${isa} ${isa_sources})
endforeach()
if("avx512" IN_LIST rasterbench_isas)
  rasterbench_add_isa_sources(rasterbench_kernels gfni ${gfni_sources})
  target_compile_definitions(rasterbench_kernels_gfni PRIVATE RASTERBENCH_BASE_ISA=avx512)
endif()
rasterbench_embed(rasterbench_kernels built_in_profile planner/built_in.profile)
