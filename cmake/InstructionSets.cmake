# The instruction sets that vector code is compiled for. The features named here are the ones that
# kernels/machine/cpu_features.cpp tests for at run time.

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(rasterbench_isas baseline sse4_2 avx2 avx512)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  set(rasterbench_isas neon)
else()
  message(FATAL_ERROR "rasterbench runs on x86-64 and AArch64, not on ${CMAKE_SYSTEM_PROCESSOR}")
endif()

set(rasterbench_isas ${rasterbench_isas} CACHE INTERNAL "")

# Compiles the sources in ARGN for one instruction set, into `target`. The block layout has one of
# its own, `gfni`.
function(rasterbench_add_isa_sources target isa)
  # Lanes wrap round by design, and on SSE2 xsimd multiplies them one by one as signed numbers.
  set(flags_baseline -fwrapv)
  set(flags_sse4_2 -msse4.2 -mpopcnt)
  set(flags_avx2 ${flags_sse4_2} -mavx2 -mfma -mbmi -mbmi2)
  set(flags_avx512 ${flags_avx2} -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns about the deliberately undefined vectors in its own AVX-512 header.
    list(APPEND flags_avx512 -Wno-uninitialized -Wno-maybe-uninitialized)
  endif()
  # Newer releases of xsimd refuse VBMI without IFMA. Every CPU with the one has the other.
  set(flags_gfni ${flags_avx512} -mgfni -mavx512vbmi -mavx512ifma)
  set(bytes_baseline 16)
  set(bytes_sse4_2 16)
  set(bytes_neon 16)
  set(bytes_avx2 32)
  set(bytes_avx512 64)
  set(bytes_gfni 64)

  set(objects ${target}_${isa})
  add_library(${objects} OBJECT ${ARGN})
  rasterbench_configure_target(${objects})
  set_target_properties(${objects} PROPERTIES POSITION_INDEPENDENT_CODE ON
    INTERPROCEDURAL_OPTIMIZATION OFF
    UNITY_BUILD ${RASTERBENCH_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${objects} PRIVATE "${rasterbench_SOURCE_DIR}/kernels/include")
  target_link_libraries(${objects} PRIVATE xsimd)
  if(NOT RASTERBENCH_UNITY_BUILD)
    # Parsing these is half the time that a vector file takes to compile.
    target_precompile_headers(${objects} PRIVATE <algorithm> <functional> <span> <xsimd/xsimd.hpp>)
  endif()
  target_compile_definitions(${objects} PRIVATE
    RASTERBENCH_ISA=${isa} RASTERBENCH_VECTOR_BYTES=${bytes_${isa}})
  # Optimised in every build type: a shared inline function that is not inlined would be left to
  # the linker, which might keep the copy with instructions that this CPU lacks.
  target_compile_options(${objects} PRIVATE ${flags_${isa}} -fno-math-errno
    -falign-functions=64 -falign-loops=32
    $<$<NOT:$<OR:$<CONFIG:Release,RelWithDebInfo>,$<CONFIG:>>>:-O1>)
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${objects}>)
endfunction()
