#include <array>

#include "kernels/circle/bresenham.hpp"
#include "kernels/circle/dda.hpp"
#include "kernels/circle/direct.hpp"
#include "kernels/circle/midpoint.hpp"
#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/tiles/tiled_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Circle> /*tag*/) {
  static constexpr Costs costs = {
      .coverage = Coverage::outline,
      .set_up = 1.5F,
      .step = 0.32F,
      .survey = 2,
      .cut = 5.5F,
      .rival = ScalarRival{.draw = draw_scalar<Circle, MirroredOutline<Circle, MidpointCircle>>,
                           .head_start = 53,
                           .set_up = 4.6F,
                           .step = 0.2F,
                           .takes_fewer_than = 4}};
  static constexpr std::array kernels = {
      reference_kernel<Circle>(),
      scalar_kernel<Circle, MirroredOutline<Circle, DirectCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, DdaCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, MidpointCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, BresenhamCircle>>(),
      simd_kernel<Circle>("Vector square roots for pieces of many circles; tables for small ones"),
      tiles_kernel<Circle, costs>(),
      auto_kernel<Circle, costs>(),
  };
  static constexpr Family family = {.name = "circle",
                                    .textbook_kernel = "midpoint",
                                    .cover = cover_by_rule<Circle>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
