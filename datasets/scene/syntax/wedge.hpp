#pragma once

#include <fmt/format.h>

#include <string_view>

#include <cmath>
#include "datasets/scene/commands.hpp"
#include "datasets/text/decimal.hpp"
#include "datasets/text/printable.hpp"
#include "kernels/core/parse_real.hpp"
#include "kernels/families/arc/arc.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

/// The nearest double, where other numbers take their floor.
inline double read_angle(Arguments& arguments, std::string_view what) {
  const std::string_view text = arguments.number(what);
  const double angle = *kernels::parse_real(text.substr(text.starts_with('+') ? 1 : 0));
  if (std::isinf(angle)) {
    throw Error(fmt::format("{} {} is too large: an angle must be finite", what, printable(text)));
  }
  return angle;
}

template <kernels::WedgeShape P>
void read_wedge(Arguments& arguments, SceneBuilder& scene) {
  const Point center = arguments.point();
  const std::int32_t radius = arguments.radius();
  const double start = read_angle(arguments, "start");
  scene.list<P>().add({center, radius, start, read_angle(arguments, "sweep"), scene.color()});
}

template <kernels::WedgeShape P>
void write_wedge(const P& shape, CommandSink& sink) {
  sink.point(shape.center);
  sink.integer(shape.radius);
  // The fewest digits that read back the same. As one word, so that a hash sees where they part.
  sink.word(fmt::format("{} {}", shape.start, shape.sweep));
}

}  // namespace rasterbench::datasets
