#pragma once

#include <cstdint>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

// Workloads with the shape, the order and the colouring of what programs really draw.
namespace rasterbench::datasets {

/// The wireframe of a hilly landscape of triangles, in perspective. Each edge comes once, in the
/// order of the faces, and all have one colour.
PrimitiveList wireframe_mesh(CanvasSize canvas, std::uint64_t seed);

/// A noisy time series with spikes, from left to right in one colour. It has dozens of samples in
/// each column.
PrimitiveList time_series_plot(CanvasSize canvas, std::uint64_t seed);

/// The edges of a network with hubs and clusters, as an airline's has. They are listed node by
/// node, in one colour.
PrimitiveList network_graph(CanvasSize canvas, std::uint64_t seed);

/// The markers of a scatter plot: four clouds, one after another, each in its own colour.
PrimitiveList scatter_plot(CanvasSize canvas, std::uint64_t seed);

}  // namespace rasterbench::datasets
