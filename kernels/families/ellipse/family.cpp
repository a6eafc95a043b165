#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/ellipse/midpoint.hpp"
#include "kernels/families/ellipse/nearest.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Ellipse> /*tag*/) {
  static constexpr Loops<Ellipse> loops = {.coverage = Coverage::outline,
                                           .scalar = scalar_loop<Ellipse, NearestEllipse>,
                                           .has_blocks = true,
                                           .has_masks = true,
                                           .few = 1,
                                           .draw_few = draw_simd<Ellipse>};
  static constexpr std::array kernels = {
      reference_kernel<Ellipse>(),
      scalar_kernel<Ellipse, MirroredOutline<Ellipse, MidpointEllipse>>(),
      simd_kernel<Ellipse>(
          "Vector square roots for pieces of many ellipses; tables for small ones"),
      tiles_kernel<loops>(),
      blocks_kernel<loops>(),
      masks_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "ellipse",
                                    .textbook_kernel = "midpoint",
                                    .cover = cover_by_rule<Ellipse>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
