#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/core/scalar_kernel.hpp"
#include "kernels/families/disc/scanline.hpp"
#include "kernels/planner/planned_kernels.hpp"

namespace rasterbench::kernels {

const Family& family_of(std::type_identity<Disc> /*tag*/) {
  static constexpr Loops<Disc> loops = {.coverage = Coverage::area,
                                        .scalar = scalar_loop<Disc, ScanlineDisc>};
  static constexpr std::array kernels = {
      reference_kernel<Disc>(),
      scalar_kernel<Disc, ScanlineDisc>(),
      simd_kernel<Disc>("Half-widths from vector square roots, then whole vectors of pixels"),
      tiles_kernel<loops>(),
      auto_kernel<loops>(),
  };
  static constexpr Family family = {.name = "disc",
                                    .textbook_kernel = "scanline",
                                    .fills_area = true,
                                    .cover = cover_by_rule<Disc>,
                                    .planning = &planning_of<loops>,
                                    .kernels = kernels};
  return family;
}

}  // namespace rasterbench::kernels
