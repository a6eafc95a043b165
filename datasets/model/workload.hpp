#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

namespace rasterbench::datasets {

inline constexpr std::uint64_t default_seed = 1;

/// What one pass of a kernel draws.
struct Workload {
  std::string name;
  CanvasSize canvas = default_canvas;
  std::uint64_t seed = default_seed;
  /// Drawn on a canvas of zeros before `primitives`, and not timed.
  std::vector<PrimitiveList> backdrop{};
  PrimitiveList primitives;
};

}  // namespace rasterbench::datasets
