#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>

#include "rasterbench/plugin.h"

namespace rasterbench::peers {

/// An arc or sector as libraries take it: from a lower angle, in the first turn, to an upper one at
/// most a turn further.
struct ArcInDegrees {
  using Record = rb_arc;
  explicit ArcInDegrees(const rb_arc& arc) : center(arc.center), radius(arc.radius) {
    const double sweep = std::clamp(arc.sweep, -360.0, 360.0);
    from = std::fmod(std::fmod(arc.start, 360) + std::min(sweep, 0.0) + 720, 360);
    to = from + std::abs(sweep);
  }

  rb_point center;
  std::int32_t radius;
  double from;
  double to;
};

struct ArcInRadians : ArcInDegrees {
  explicit ArcInRadians(const rb_arc& arc) : ArcInDegrees(arc) {
    from *= std::numbers::pi / 180;
    to *= std::numbers::pi / 180;
  }
};

}  // namespace rasterbench::peers
