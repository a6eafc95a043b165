#pragma once

#include <string>

#include "kernels/core/batch.hpp"
#include "reports/charts/chart.hpp"

namespace rasterbench::harness {

/// Draws the line, circle or ellipse of a batch of one over `grid`.
void add_true_shape(reports::PixelGrid& grid, const kernels::Batch& primitive);

/// Throws an Error that names `shape` if a picture with this side would be too large.
void require_pictured_size(int side, const std::string& shape);

}  // namespace rasterbench::harness
