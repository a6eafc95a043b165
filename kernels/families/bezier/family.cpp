#include <algorithm>
#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/bezier/forward_differences.hpp"
#include "kernels/families/bezier/subdivision.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

/// A band finds its part of a curve only to a sixteenth, and the curve may come back to it.
template <>
Sample sample_of(const Bezier& primitive) {
  if (!Limits<Bezier>::quick_check({&primitive, 1})) return {};
  Sample sample = {bounding_box(primitive)};
  sample.cut_waste = std::min(1 + std::max(sample.width(), sample.height()) / 64, 16.0F);
  return sample;
}

const Family& family_of(std::type_identity<Bezier> /*tag*/) {
  static constexpr Loops<Bezier> loops = {
      .coverage = Coverage::stroke, .few = 1, .draw_few = draw_simd<Bezier>};
  static constexpr std::array kernels = {
      reference_kernel<Bezier>(),
      scalar_kernel<Bezier, ForwardDifferenceBezier>(),
      scalar_kernel<Bezier, SubdivisionBezier>(),
      simd_kernel<Bezier>("Deals chords out to the lanes, and steps a vector of them at once"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Tolerance tolerance = {.spread = 2, .judge = judge_curve};
  static constexpr Family family = {.name = "bezier",
                                    .textbook_kernel = "forward-differences",
                                    .cover = cover_by_rule<Bezier>,
                                    .tolerance = &tolerance,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

[[gnu::flatten]] std::optional<EvenSteps> steps_inside(const Rect& clip, const Bezier& curve) {
  if (!clip.contains(bounding_box(curve))) return std::nullopt;
  return EvenSteps::of(curve);
}

void draw_large_curve(const CanvasView& canvas, const Rect& clip, const Bezier& curve) {
  with_surface(canvas, clip,
               [&curve](auto surface) { ForwardDifferenceBezier().draw(surface, curve); });
}

}  // namespace rasterbench::kernels
