#pragma once

#include "datasets/geo/sketch.hpp"

namespace rasterbench::datasets {

/// Keeps only the first edge between any two vertices, whichever way the others run. Time and
/// memory are linear in the vertices and the edges.
void remove_repeated_edges(Sketch& sketch);

}  // namespace rasterbench::datasets
