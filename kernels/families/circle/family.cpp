#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/circle/bresenham.hpp"
#include "kernels/families/circle/dda.hpp"
#include "kernels/families/circle/direct.hpp"
#include "kernels/families/circle/midpoint.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Circle> /*tag*/) {
  static constexpr Loops<Circle> loops = {
      .coverage = Coverage::outline,
      .scalar = scalar_loop<Circle, MirroredOutline<Circle, BresenhamCircle>>,
      .has_blocks = true,
      .has_masks = true,
      .few = 3,
      .few_loop = Loop::scalar,
      .draw_few = draw_scalar<Circle, MirroredOutline<Circle, MidpointCircle>>};
  static constexpr std::array kernels = {
      reference_kernel<Circle>(),
      scalar_kernel<Circle, MirroredOutline<Circle, DirectCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, DdaCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, MidpointCircle>>(),
      scalar_kernel<Circle, MirroredOutline<Circle, BresenhamCircle>>(),
      simd_kernel<Circle>("Vector square roots for pieces of many circles; tables for small ones"),
      tiles_kernel<loops>(),
      blocks_kernel<loops>(),
      masks_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "circle",
                                    .textbook_kernel = "midpoint",
                                    .cover = cover_by_rule<Circle>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
