#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <concepts>
#include <limits>
#include <type_traits>

#include "kernels/core/observer.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/families/line/set_up.hpp"
#include "kernels/families/line/walk.hpp"

namespace rasterbench::kernels {

/// A line's visible part in real numbers, restarted at the exact point where it enters the clip.
template <std::floating_point Real, std::signed_integral Int = std::int64_t>
struct RealLine {
  Real x;
  Real y;
  Real dx;  ///< Of the whole line, like `steps`.
  Real dy;
  Real steps;
  Int pixels;
  bool steep;

  RealLine(const Line& line, const Walk<Int>& walk)
      : x(static_cast<Real>(walk.first.x)),
        y(static_cast<Real>(walk.first.y)),
        dx(static_cast<Real>(Int{line.to.x} - line.from.x)),
        dy(static_cast<Real>(Int{line.to.y} - line.from.y)),
        steps(static_cast<Real>(walk.divisor())),
        pixels(walk.pixels),
        steep(walk.steep) {
    if (walk.error == walk.n) return;
    const Real off_center = static_cast<Real>(walk.error - walk.n) / (2 * steps);
    (steep ? x : y) += static_cast<Real>(steep ? walk.sign_x : walk.sign_y) * off_center;
  }
};

/// How many pixels from the rule's a sum of `Real` increments can end up. Each addition errs by
/// half a unit in the last place of the coordinate at most, and the increment by as much of 1.
template <std::floating_point Real>
int accumulated_drift(const LineWalk& walk) {
  const int farthest = std::max({walk.first.x, walk.first.y, walk.last.x, walk.last.y});
  const auto reach = static_cast<std::uint64_t>(farthest + 1 + walk.pixels / 256);
  const auto sums = static_cast<std::uint64_t>(walk.pixels + 1);
  return 1 +
         static_cast<int>(sums * (std::bit_floor(reach) + 3) >> std::numeric_limits<Real>::digits);
}

template <class T>
concept CoordinatePen = Notebook<T> && requires(T pen) {
  pen.plot(1, 1);
  { pen.floor(1.5F) } -> std::same_as<int>;
};

/// Plots the pixel at `major` along the line's major axis and nearest to `minor` along the other.
template <bool steep>
RASTERBENCH_INLINE_AT_O0 inline void plot_rounded(const CoordinatePen auto& pen, int major,
                                                  float minor) {
  const auto rounded = static_cast<int>(std::lround(minor));
  if constexpr (Tracing<std::remove_cvref_t<decltype(pen)>>) {
    pen.note_position(steep ? double{minor} : major, steep ? major : double{minor});
  }
  pen.plot(steep ? rounded : major, steep ? major : rounded);
}

enum class Clamping : std::uint8_t { none, to_clip };

template <PixelType Pixel, Clamping clamping>
struct SurfacePlotter : NoNotes {
  Surface<Pixel> surface;
  Pixel value;

  RASTERBENCH_INLINE_AT_O0 void plot(int x, int y) const {
    if constexpr (clamping == Clamping::to_clip) {
      x = std::clamp(x, surface.clip.left, surface.clip.right - 1);
      y = std::clamp(y, surface.clip.top, surface.clip.bottom - 1);
    }
    surface.set(x, y, value);
  }
  /// Nothing on a canvas is negative, so truncating is enough.
  RASTERBENCH_INLINE_AT_O0 static int floor(std::floating_point auto coordinate) {
    return static_cast<int>(coordinate);
  }
};

struct TracingPlotter : ObservedNotes {
  using ObservedNotes::ObservedNotes;

  void plot(int x, int y) const { observer().plot(x, y); }
  static int floor(std::floating_point auto coordinate) {
    return static_cast<int>(std::floor(coordinate));
  }
};

/// Makes a `near` ScalarAlgorithm of a type with a floating-point type `Real`, a `rounding`,
/// `static int drift(const LineWalk&)` and `static void walk(RealLine<Real>, CoordinatePen auto)`.
template <class Loop>
struct FloatingLine : Loop {
  using Part = RealLine<typename Loop::Real>;

  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Line& line) {
    const LineWalk walk = visible_walk(line, surface.clip);
    if (walk.pixels == 0) return;
    const Pixel value = encode<Pixel>(line.color);
    // Only a line that could drift off the canvas pays for clamping.
    const Rect safe = surface.clip.grown(-Loop::drift(walk));
    if (safe.contains(walk.first.x, walk.first.y) && safe.contains(walk.last.x, walk.last.y)) {
      Loop::walk(Part(line, walk), SurfacePlotter<Pixel, Clamping::none>{{}, surface, value});
    } else {
      Loop::walk(Part(line, walk), SurfacePlotter<Pixel, Clamping::to_clip>{{}, surface, value});
    }
  }

  static int bound(const Line& line, const Rect& canvas) {
    const LineWalk walk = visible_walk(line, canvas);
    return walk.pixels == 0 ? 0 : Loop::drift(walk);
  }

  static void trace(const Line& line, Observer& observer) {
    note_deltas(line, observer);
    observer.rounding(Loop::rounding);
    Loop::walk(Part(line, whole_walk(line)), TracingPlotter(observer));
  }
};

}  // namespace rasterbench::kernels
