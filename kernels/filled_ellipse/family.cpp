#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/filled_ellipse/scanline.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<FilledEllipse> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::area, .set_up = 0.9F, .step = 1.7F, .survey = 0.9F, .cut = 8.2F};
  static constexpr std::array kernels = {
      reference_kernel<FilledEllipse>(),
      scalar_kernel<FilledEllipse, ScanlineEllipse>(),
      simd_kernel<FilledEllipse>(
          "Half-widths from vector square roots, then whole vectors of pixels"),
      tiles_kernel<FilledEllipse, costs>(),
      auto_kernel<FilledEllipse, costs>(),
  };
  static constexpr Family family = {.name = "filled-ellipse",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<FilledEllipse>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
