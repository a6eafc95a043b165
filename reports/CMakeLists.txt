include("${rasterbench_SOURCE_DIR}/cmake/PageAssets.cmake")

add_library(rasterbench_reports STATIC)
rasterbench_configure_target(rasterbench_reports)
rasterbench_precompile(rasterbench_reports)
rasterbench_optimise_lightly(rasterbench_reports)
rasterbench_add_unit(rasterbench_reports reports *.cpp)
rasterbench_embed_page_assets(rasterbench_reports "${CMAKE_CURRENT_SOURCE_DIR}/page/assets")
# libpng needs zlib, so finding one has found the other.
target_link_libraries(rasterbench_reports
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json PNG::PNG ZLIB::ZLIB)
