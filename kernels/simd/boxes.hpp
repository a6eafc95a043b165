#pragma once

#include <limits>

#include "kernels/core/rect.hpp"
#include "kernels/simd/arithmetic.hpp"

namespace rasterbench::kernels::RASTERBENCH_ISA {

/// A box of pixels in each lane, with all four sides included.
struct BoxLanes {
  Ints left;
  Ints top;
  Ints right;
  Ints bottom;

  /// What include() starts from.
  static BoxLanes none() {
    const Ints most(std::numeric_limits<std::int32_t>::max());
    return {most, most, -most, -most};
  }

  [[nodiscard]] Bools meet(const Rect& clip) const {
    return (right >= clip.left) & (left < clip.right) & (bottom >= clip.top) & (top < clip.bottom);
  }
  [[nodiscard]] Bools leave_sides(const Rect& clip) const {
    return (left < clip.left) | (right >= clip.right);
  }
  [[nodiscard]] Bools leave(const Rect& clip) const {
    return leave_sides(clip) | (top < clip.top) | (bottom >= clip.bottom);
  }

  void include(const BoxLanes& other) {
    left = xsimd::min(left, other.left);
    top = xsimd::min(top, other.top);
    right = xsimd::max(right, other.right);
    bottom = xsimd::max(bottom, other.bottom);
  }

  /// The least rectangle that holds every lane's box.
  [[nodiscard]] Rect joined() const {
    BoxLanes all = *this;
    for (int distance = 1; distance < lanes; distance *= 2) {
      const Ints other = lane_indices() + distance;
      all.include({permute(all.left, other), permute(all.top, other), permute(all.right, other),
                   permute(all.bottom, other)});
    }
    return {Lanes(all.left)[0], Lanes(all.top)[0], Lanes(all.right)[0] + 1,
            Lanes(all.bottom)[0] + 1};
  }
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
