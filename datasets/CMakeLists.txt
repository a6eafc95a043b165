include("${rasterbench_SOURCE_DIR}/cmake/Embed.cmake")

add_library(rasterbench_datasets STATIC)
rasterbench_configure_target(rasterbench_datasets)
rasterbench_precompile(rasterbench_datasets)
rasterbench_add_unit(rasterbench_datasets datasets *.cpp)
rasterbench_embed(rasterbench_datasets world_geojson data/world-50m.geojson)
rasterbench_embed(rasterbench_datasets hershey_simplex data/hershey-simplex.jhf)
target_link_libraries(rasterbench_datasets
  PUBLIC rasterbench_kernels
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
