#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/ellipse/midpoint.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Ellipse> /*tag*/) {
  static constexpr Costs costs = {.coverage = Coverage::outline,
                                  .set_up = 1.5F,
                                  .step = 0.32F,
                                  .survey = 1.6F,
                                  .cut = 9.3F,
                                  .is_thin = true};
  static constexpr std::array kernels = {
      reference_kernel<Ellipse>(),
      scalar_kernel<Ellipse, MirroredOutline<Ellipse, MidpointEllipse>>(),
      simd_kernel<Ellipse>(
          "Vector square roots for pieces of many ellipses; tables for small ones"),
      tiles_kernel<Ellipse, costs>(),
      auto_kernel<Ellipse, costs>(),
  };
  static constexpr Family family = {.name = "ellipse",
                                    .textbook_kernel = "midpoint",
                                    .cover = cover_by_rule<Ellipse>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
