#include <algorithm>
#include <array>
#include <cmath>

#include "kernels/arc/per_pixel.hpp"
#include "kernels/arc/scanline.hpp"
#include "kernels/arc/stepping.hpp"
#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

template <>
Sample sample_of(const Sector& primitive) {
  if (!Limits<Sector>::screen({&primitive, 1})) return {};
  const auto turn = static_cast<float>(std::min(std::abs(primitive.sweep) / 360, 1.0));
  return {.box = bounding_box(primitive), .part_height = std::min(0.3F + turn, 1.0F), .fill = turn};
}

const Family& family_of(std::type_identity<Arc> /*tag*/) {
  static constexpr Costs costs = {.coverage = Coverage::stroke,
                                  .set_up = 12,
                                  .step = 0.34F,
                                  .survey = 4.8F,
                                  .cut = 15,
                                  .rival = ScalarRival{.draw = draw_scalar<Arc, SteppingArc>,
                                                       .head_start = 250,
                                                       .set_up = 50,
                                                       .step = 0.44F,
                                                       .takes_fewer_than = 2}};
  static constexpr std::array kernels = {
      reference_kernel<Arc>(),
      scalar_kernel<Arc, PerPixelArc>(),
      scalar_kernel<Arc, SteppingArc>(),
      simd_kernel<Arc>("Vector sines find the end pixels, and square roots those between"),
      tiles_kernel<Arc, costs>(),
      auto_kernel<Arc, costs>(),
  };
  static constexpr Family family = {.name = "arc",
                                    .textbook_kernel = "per-pixel",
                                    .cover = cover_by_rule<Arc>,
                                    .kernels = kernels};
  return family;
}

const Family& family_of(std::type_identity<Sector> /*tag*/) {
  static constexpr Costs costs = {.coverage = Coverage::area,
                                  .set_up = 34,
                                  .step = 2.1F,
                                  .survey = 4.6F,
                                  .cut = 22,
                                  .rival = ScalarRival{.draw = draw_scalar<Sector, ScanlineSector>,
                                                       .head_start = 160,
                                                       .set_up = 98,
                                                       .step = 5.5F}};
  static constexpr std::array kernels = {
      reference_kernel<Sector>(),
      scalar_kernel<Sector, PerPixelSector>(),
      scalar_kernel<Sector, ScanlineSector>(),
      simd_kernel<Sector>("Vector sines, square roots and cuts, then whole vectors of pixels"),
      tiles_kernel<Sector, costs>(),
      auto_kernel<Sector, costs>(),
  };
  static constexpr Family family = {.name = "sector",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Sector>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
