include("${rasterbench_SOURCE_DIR}/cmake/Embed.cmake")
include("${rasterbench_SOURCE_DIR}/cmake/InstructionSets.cmake")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
file(GLOB_RECURSE isa_sources CONFIGURE_DEPENDS "*.isa.cpp")
file(GLOB_RECURSE gfni_sources CONFIGURE_DEPENDS "*.gfni.cpp")
list(REMOVE_ITEM sources ${isa_sources} ${gfni_sources})

add_library(rasterbench_kernels STATIC ${sources})
add_library(rasterbench::kernels ALIAS rasterbench_kernels)
rasterbench_configure_target(rasterbench_kernels)
# A fetched copy goes without, so that CI's build of one shows any missing include.
if(PROJECT_IS_TOP_LEVEL)
  rasterbench_precompile(rasterbench_kernels)
endif()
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
