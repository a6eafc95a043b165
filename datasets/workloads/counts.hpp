#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "datasets/model/canvas_size.hpp"

namespace rasterbench::datasets {

// How many pixels a workload aims at on the default canvas.
inline constexpr std::int64_t outline_pixels = 2'000'000;
inline constexpr std::int64_t filled_pixels = 8'000'000;

/// Exactly how many primitives a random generator makes. Absent, the canvas's area decides. A
/// longer batch begins with a shorter one.
using ExactCount = std::optional<std::size_t>;

/// `exact`, or else `count` primitives on the default canvas, scaled to the area of `canvas`: at
/// least one.
constexpr std::size_t scaled_count(std::int64_t count, CanvasSize canvas, ExactCount exact = {}) {
  const std::int64_t scaled =
      (count * canvas.area() + default_canvas.area() / 2) / default_canvas.area();
  return exact.value_or(static_cast<std::size_t>(std::max<std::int64_t>(scaled, 1)));
}

}  // namespace rasterbench::datasets
