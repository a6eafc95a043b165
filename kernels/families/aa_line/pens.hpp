#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/families/aa_line/blend.hpp"
#include "kernels/families/line/walk.hpp"

namespace rasterbench::kernels {

/// A pen that moves along a line's major axis, one pixel short of the walk's first on the minor
/// axis, so that no position is negative.
template <class T>
concept BlendingPen = requires(T pen, std::int64_t minor, std::uint32_t weight) {
  pen.blend_beside(minor, weight);
  pen.step_major();
};

/// Where a walk begins on the minor axis, seen from its pen, in units of 1/2n.
inline std::int64_t entry_position(const LineWalk& walk) {
  return 2 * walk.divisor() + walk.error - walk.n;
}

enum class Bounds : std::uint8_t { unchecked, checked };

template <PixelType Pixel, Bounds checking>
class SurfaceBlender {
 public:
  SurfaceBlender(Surface<Pixel> surface, const LineWalk& walk, Pixel color)
      : origin_(surface.origin), color_(color) {
    const std::ptrdiff_t across = surface.offset(walk.sign_x, 0);
    const std::ptrdiff_t down = surface.offset(0, walk.sign_y);
    const std::ptrdiff_t swap = (across ^ down) & -static_cast<std::ptrdiff_t>(walk.steep);
    major_ = across ^ swap;
    minor_ = down ^ swap;
    offset_ = surface.offset(walk.first.x, walk.first.y) - minor_;

    const Rect& clip = surface.clip;
    const int before = walk.steep ? walk.first.x - clip.left : walk.first.y - clip.top;
    inside_count_ = walk.steep ? clip.width() : clip.height();
    const bool forward = (walk.steep ? walk.sign_x : walk.sign_y) > 0;
    first_inside_ = forward ? 1 - before : 2 + before - inside_count_;
  }

  void blend_beside(std::int64_t minor, std::uint32_t weight) const {
    if constexpr (checking == Bounds::checked) {
      if (minor < first_inside_ || minor >= first_inside_ + inside_count_) return;
    }
    std::uint8_t* const address = origin_ + (offset_ + minor * minor_);
    store_pixel(address, blend(load_pixel<Pixel>(address), color_, weight));
  }
  void step_major() { offset_ += major_; }

 private:
  std::uint8_t* origin_;
  Pixel color_;
  std::ptrdiff_t offset_;
  std::ptrdiff_t major_;
  std::ptrdiff_t minor_;
  int first_inside_;  // The minor positions that lie inside the clip.
  int inside_count_;
};

/// Makes a ScalarAlgorithm of a type with `static void walk(const LineWalk&, BlendingPen auto)`.
template <class Loop>
struct BlendedLine : Loop {
  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const AaLine& line) {
    const Pixel color = encode<Pixel>(line.color);
    const LineWalk whole = whole_walk(center_line(line));
    const Rect& clip = surface.clip;
    if (clip.grown(-1).contains(bounding_box(line))) [[likely]] {
      return Loop::walk(whole, SurfaceBlender<Pixel, Bounds::unchecked>(surface, whole, color));
    }
    // A step's two pixels lie within one of the plain line's, on the minor axis.
    const LineWalk part =
        crop_walk(whole, whole.steep ? Rect{clip.left - 1, clip.top, clip.right + 1, clip.bottom}
                                     : Rect{clip.left, clip.top - 1, clip.right, clip.bottom + 1});
    if (part.pixels == 0) return;
    Loop::walk(part, SurfaceBlender<Pixel, Bounds::checked>(surface, part, color));
  }
};

}  // namespace rasterbench::kernels
