#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/filled_ellipse/scanline.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<FilledEllipse> /*tag*/) {
  static constexpr Loops<FilledEllipse> loops = {
      .coverage = Coverage::area, .scalar = scalar_loop<FilledEllipse, ScanlineEllipse>};
  static constexpr std::array kernels = {
      reference_kernel<FilledEllipse>(),
      scalar_kernel<FilledEllipse, ScanlineEllipse>(),
      simd_kernel<FilledEllipse>(
          "Half-widths from vector square roots, then whole vectors of pixels"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "filled-ellipse",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<FilledEllipse>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
