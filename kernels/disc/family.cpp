#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/disc/scanline.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Disc> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::area, .set_up = 0.9F, .step = 0.86F, .survey = 0.9F, .cut = 6.5F};
  static constexpr std::array kernels = {
      reference_kernel<Disc>(),
      scalar_kernel<Disc, ScanlineDisc>(),
      simd_kernel<Disc>("Half-widths from vector square roots, then whole vectors of pixels"),
      tiles_kernel<Disc, costs>(),
      auto_kernel<Disc, costs>(),
  };
  static constexpr Family family = {.name = "disc",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Disc>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
