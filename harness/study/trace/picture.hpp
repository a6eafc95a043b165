#pragma once

#include "kernels/core/batch.hpp"
#include "reports/charts/chart.hpp"

namespace rasterbench::harness {

/// Draws the line, circle or ellipse of a batch of one over `grid`.
void add_true_shape(reports::PixelGrid& grid, const kernels::Batch& primitive);

}  // namespace rasterbench::harness
