#pragma once

#include <string>

#include "kernels/core/batch.hpp"
#include "reports/charts/chart.hpp"

namespace rasterbench::harness {

/// Draws the line, circle or ellipse of a batch of one over `grid`.
void add_true_shape(reports::PixelGrid& grid, const kernels::Batch& primitive);

inline constexpr int largest_picture_side = 1024;

/// Throws an Error which says that `shape` is larger than that.
[[noreturn]] void refuse_picture(const std::string& shape);

}  // namespace rasterbench::harness
