#include <algorithm>
#include <array>
#include <cmath>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/arc/per_pixel.hpp"
#include "kernels/families/arc/scanline.hpp"
#include "kernels/families/arc/stepping.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

template <>
Sample sample_of(const Sector& primitive) {
  if (!Limits<Sector>::quick_check({&primitive, 1})) return {};
  const auto turn = static_cast<float>(std::min(std::abs(primitive.sweep) / 360, 1.0));
  return {.box = bounding_box(primitive), .part_height = std::min(0.3F + turn, 1.0F), .fill = turn};
}

const Family& family_of(std::type_identity<Arc> /*tag*/) {
  static constexpr Loops<Arc> loops = {.coverage = Coverage::stroke,
                                       .scalar = scalar_loop<Arc, SteppingArc>,
                                       .few = 1,
                                       .few_loop = Loop::scalar,
                                       .draw_few = draw_scalar<Arc, SteppingArc>};
  static constexpr std::array kernels = {
      reference_kernel<Arc>(),
      scalar_kernel<Arc, PerPixelArc>(),
      scalar_kernel<Arc, SteppingArc>(),
      simd_kernel<Arc>("Vector sines find the end pixels, and square roots those between"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "arc",
                                    .textbook_kernel = "per-pixel",
                                    .cover = cover_by_rule<Arc>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

const Family& family_of(std::type_identity<Sector> /*tag*/) {
  static constexpr Loops<Sector> loops = {.coverage = Coverage::area};
  static constexpr std::array kernels = {
      reference_kernel<Sector>(),
      scalar_kernel<Sector, PerPixelSector>(),
      scalar_kernel<Sector, ScanlineSector>(),
      simd_kernel<Sector>("Vector sines, square roots and cuts, then whole vectors of pixels"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "sector",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Sector>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
