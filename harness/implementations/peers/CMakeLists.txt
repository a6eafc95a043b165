# Each peer is a plug-in, so that the program links none of their libraries.
option(RASTERBENCH_PEERS "Build a peer for each of OpenCV, AGG, SDL2, Cairo and libgd that is found" ON)

set(peer_folder "${rasterbench_BINARY_DIR}/lib/rasterbench")

# Builds NAME.cpp against `library` if that target exists.
function(rasterbench_add_peer name library)
  if(NOT RASTERBENCH_PEERS OR NOT TARGET ${library})
    # The program would still find the one from an earlier configuration.
    file(REMOVE "${peer_folder}/${name}.so")
    set(unbuilt_peers ${unbuilt_peers} ${name} PARENT_SCOPE)
    return()
  endif()
  set(target rasterbench_peer_${name})
  add_library(${target} MODULE ${name}.cpp)
  rasterbench_configure_target(${target})
  target_link_libraries(${target} PRIVATE rasterbench::plugin ${library})
  # The alignment that the built-in kernels get.
  target_compile_options(${target} PRIVATE -fno-math-errno -falign-functions=64 -falign-loops=32)
  set_target_properties(${target} PROPERTIES PREFIX "" OUTPUT_NAME ${name}
    LIBRARY_OUTPUT_DIRECTORY "${peer_folder}" CXX_VISIBILITY_PRESET hidden
    INSTALL_RPATH_USE_LINK_PATH ON)
  add_dependencies(rasterbench ${target})
  install(TARGETS ${target} LIBRARY DESTINATION lib/rasterbench)
endfunction()

if(RASTERBENCH_PEERS)
  find_package(PkgConfig QUIET)
  if(PkgConfig_FOUND)
    pkg_check_modules(agg QUIET libagg)
    pkg_check_modules(sdl2 QUIET IMPORTED_TARGET sdl2>=2.0.20)
    pkg_check_modules(cairo QUIET IMPORTED_TARGET cairo)
    # libgd's fill gets a stack of its own, in a way that macOS and musl do not offer.
    include(CheckCXXSymbolExists)
    check_cxx_symbol_exists(makecontext ucontext.h RASTERBENCH_HAS_MAKECONTEXT)
    if(RASTERBENCH_HAS_MAKECONTEXT)
      pkg_check_modules(libgd QUIET IMPORTED_TARGET gdlib>=2.1)
    endif()
  endif()

  # AGG's headers state no version.
  if(agg_FOUND)
    add_library(agg_drawing INTERFACE IMPORTED)
    target_include_directories(agg_drawing INTERFACE ${agg_INCLUDE_DIRS})
    target_link_libraries(agg_drawing INTERFACE ${agg_LINK_LIBRARIES})
    target_compile_definitions(agg_drawing INTERFACE RASTERBENCH_AGG_VERSION="${agg_VERSION}")
  endif()

  # Debian describes OpenCV to CMake and pkg-config only in a package that brings every module.
  find_path(opencv_headers opencv2/imgproc.hpp PATH_SUFFIXES opencv5 opencv4)
  find_library(opencv_core opencv_core)
  find_library(opencv_imgproc opencv_imgproc)
  if(opencv_headers AND opencv_core AND opencv_imgproc)
    add_library(opencv_drawing INTERFACE IMPORTED)
    target_include_directories(opencv_drawing INTERFACE "${opencv_headers}")
    target_link_libraries(opencv_drawing INTERFACE "${opencv_imgproc}" "${opencv_core}")
  endif()
endif()

rasterbench_add_peer(opencv opencv_drawing)
rasterbench_add_peer(agg agg_drawing)
rasterbench_add_peer(sdl2 PkgConfig::sdl2)
rasterbench_add_peer(cairo PkgConfig::cairo)
rasterbench_add_peer(libgd PkgConfig::libgd)

if(RASTERBENCH_PEERS AND unbuilt_peers)
  list(JOIN unbuilt_peers ", " names)
  message(NOTICE "These peers are not built, since their libraries were not found: ${names}.\n"
    "On Debian and Ubuntu, `scripts/bench --with-peers` installs them.")
endif()
