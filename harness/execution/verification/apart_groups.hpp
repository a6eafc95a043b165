#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include "kernels/core/rect.hpp"

namespace rasterbench::harness {

/// The areas of the canvas that one primitive needs for itself. They last until the next call.
using AreasOf = std::function<std::span<const kernels::Rect>(std::size_t primitive)>;

/// Splits the primitives from `first` up to `last` into few groups, within which no two have a
/// pixel in common. Visits each group until `visit` returns false.
void for_each_apart_group(const kernels::Rect& canvas, std::size_t first, std::size_t last,
                          const AreasOf& areas_of,
                          const std::function<bool(std::span<const std::size_t>)>& visit);

}  // namespace rasterbench::harness
