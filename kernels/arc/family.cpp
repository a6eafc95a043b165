#include <array>

#include "kernels/arc/per_pixel.hpp"
#include "kernels/arc/scanline.hpp"
#include "kernels/arc/stepping.hpp"
#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Arc> /*tag*/) {
  static constexpr Costs costs = {.coverage = Coverage::stroke,
                                  .set_up = 15,
                                  .step = 0.35F,
                                  .survey = 5.4F,
                                  .cut = 18,
                                  .rival = ScalarRival{.draw = draw_scalar<Arc, SteppingArc>,
                                                       .head_start = 300,
                                                       .set_up = 60,
                                                       .step = 0.5F,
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
                                  .set_up = 39,
                                  .step = 1.85F,
                                  .survey = 6,
                                  .cut = 38,
                                  .rival = ScalarRival{.draw = draw_scalar<Sector, ScanlineSector>,
                                                       .head_start = 200,
                                                       .set_up = 100,
                                                       .step = 7}};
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
