#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "kernels/core/integers.hpp"
#include "kernels/families/bezier/chord.hpp"
#include "kernels/families/bezier/even_steps.hpp"

namespace rasterbench::kernels {

/// A Cubic at t = i / 2^level for successive i. Scaled by 2^(3·level), the sums are exact.
template <class Wide>
class Differences {
 public:
  Differences(const Cubic& cubic, int level, Wide i) : shift_(3 * level) {
    const Wide a = Wide{cubic.a} * subpixels;
    const Wide b = Wide{cubic.b} * subpixels << level;
    const Wide c = Wide{cubic.c} * subpixels << 2 * level;
    value_ = ((a * i + b) * i + c) * i + (Wide{cubic.d} * subpixels << shift_);
    first_ = a * (3 * i * (i + 1) + 1) + b * (2 * i + 1) + c;
    second_ = 6 * a * (i + 1) + 2 * b;
    third_ = 6 * a;
  }

  [[nodiscard]] std::int64_t value() const { return static_cast<std::int64_t>(value_ >> shift_); }

  void step() {
    value_ += first_;
    first_ += second_;
    second_ += third_;
  }

 private:
  int shift_;
  Wide value_;
  Wide first_;
  Wide second_;
  Wide third_;
};

class ForwardDifferenceBezier {
 public:
  static constexpr std::string_view name = "forward-differences";
  static constexpr std::string_view description =
      "Even steps of t by three additions an axis, joined by Bresenham lines";

  template <PixelType Pixel>
  void draw(Surface<Pixel> surface, const Bezier& curve) {
    const Rect box = bounding_box(curve);
    if (box.intersection(surface.clip).empty()) return;
    curve_ = EvenSteps::of(curve);
    const Pixel value = encode<Pixel>(curve.color);
    const std::int64_t steps = std::int64_t{1} << curve_.level;
    if (surface.clip.contains(box)) {
      draw_steps<std::int64_t>(surface, 0, steps, value);
    } else if (curve_.has_short_chords()) {
      draw_visible<std::int64_t>(surface, 0, steps, value);
    } else {
      draw_visible<Int128>(surface, 0, steps, value);
    }
  }

 private:
  template <class Wide, PixelType Pixel>
  void draw_steps(Surface<Pixel> surface, std::int64_t first, std::int64_t count,
                  Pixel value) const {
    Differences<Wide> x(curve_.x, curve_.level, first);
    Differences<Wide> y(curve_.y, curve_.level, first);
    for (std::int64_t i = 0; i < count; ++i) {
      const Vertex from = {x.value(), y.value()};
      x.step();
      y.step();
      draw_chord(surface, from, {x.value(), y.value()}, value);
    }
  }

  /// Halves the range of steps until what is left is out of view, or is only a few.
  template <class Wide, PixelType Pixel>
  [[gnu::noinline]] void draw_visible(Surface<Pixel> surface, std::int64_t first,
                                      std::int64_t count, Pixel value) const {
    const std::int64_t parts = (std::int64_t{1} << curve_.level) / count;
    const std::int64_t stray = curve_.bend / (8 * parts * parts) + 2;
    const auto is_beyond = [&](const Cubic& cubic, int low, int high) {
      const std::int64_t from =
          Differences<Wide>(cubic, curve_.level, first).value() >> subpixel_bits;
      const std::int64_t to =
          Differences<Wide>(cubic, curve_.level, first + count).value() >> subpixel_bits;
      return std::max(from, to) + stray < low || std::min(from, to) - stray >= high;
    };
    const Rect& clip = surface.clip;
    if (is_beyond(curve_.x, clip.left, clip.right) || is_beyond(curve_.y, clip.top, clip.bottom))
      return;
    if (count <= 8) return draw_steps<Wide>(surface, first, count, value);
    draw_visible<Wide>(surface, first, count / 2, value);
    draw_visible<Wide>(surface, first + count / 2, count / 2, value);
  }

  EvenSteps curve_{};  ///< The one in hand.
};

}  // namespace rasterbench::kernels
