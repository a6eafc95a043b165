#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/core/observer.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/families/line/set_up.hpp"
#include "kernels/families/line/walk.hpp"

namespace rasterbench::kernels {

/// A pen that moves along a line's own axes, so that one loop serves all eight octants.
template <class T>
concept SteppingPen = Notebook<T> && requires(T pen, std::ptrdiff_t count) {
  pen.plot();
  pen.step_major();
  pen.step_minor();
  pen.step_minor_masked(count);  // Steps if `count` is all ones, and not if it is 0.
  pen.plot_beside(count);        // Plots `count` pixels along the minor axis, without moving.
};

template <PixelType Pixel>
class SurfaceStepper : public NoNotes {
 public:
  template <std::signed_integral Int>
  SurfaceStepper(Surface<Pixel> surface, const Walk<Int>& walk, Pixel value)
      : origin_(surface.origin),
        offset_(surface.offset(walk.first.x, walk.first.y)),
        value_(value) {
    const std::ptrdiff_t across = surface.offset(walk.sign_x, 0);
    const std::ptrdiff_t down = surface.offset(0, walk.sign_y);
    const std::ptrdiff_t swap = (across ^ down) & -static_cast<std::ptrdiff_t>(walk.steep);
    major_ = across ^ swap;
    minor_ = down ^ swap;
  }

  RASTERBENCH_INLINE_AT_O0 void plot() const { store_pixel(origin_ + offset_, value_); }
  RASTERBENCH_INLINE_AT_O0 void step_major() { offset_ += major_; }
  RASTERBENCH_INLINE_AT_O0 void step_minor() { offset_ += minor_; }
  RASTERBENCH_INLINE_AT_O0 void step_minor_masked(std::ptrdiff_t mask) { offset_ += minor_ & mask; }
  RASTERBENCH_INLINE_AT_O0 void plot_beside(std::ptrdiff_t count) const {
    store_pixel(address_beside(count), value_);
  }
  [[nodiscard]] RASTERBENCH_INLINE_AT_O0 std::uint8_t* address_beside(std::ptrdiff_t count) const {
    return origin_ + (offset_ + count * minor_);
  }

 private:
  std::uint8_t* origin_;
  std::ptrdiff_t offset_;  // Not a pointer, because the last step may leave the canvas.
  std::ptrdiff_t major_;
  std::ptrdiff_t minor_;
  Pixel value_;
};

class TracingStepper : public ObservedNotes {
 public:
  TracingStepper(Observer& observer, const LineWalk& walk)
      : ObservedNotes(observer),
        at_(walk.first),
        major_(walk.steep ? Point{0, walk.sign_y} : Point{walk.sign_x, 0}),
        minor_(walk.steep ? Point{walk.sign_x, 0} : Point{0, walk.sign_y}) {}

  void plot() const { plot_beside(0); }
  void step_major() { at_ = moved(major_, 1); }
  void step_minor() { at_ = moved(minor_, 1); }
  void step_minor_masked(std::int64_t mask) { at_ = moved(minor_, mask & 1); }
  void plot_beside(std::int64_t count) const {
    const Point pixel = moved(minor_, count);
    observer().plot(pixel.x, pixel.y);
  }
  /// Adds the variables of the pen that draws: where it stands, and its two steps.
  void note_variables(auto... variables) const {
    constexpr std::ptrdiff_t offset = 0;
    ObservedNotes::note_variables(variables..., offset, offset, offset);
  }
  /// Notes an unrounded position, `distance` from the pen along the minor axis.
  void note_beside(double distance) const {
    note_position(at_.x + distance * minor_.x, at_.y + distance * minor_.y);
  }

 private:
  [[nodiscard]] Point moved(Point step, std::int64_t count) const {
    return {static_cast<int>(at_.x + count * step.x), static_cast<int>(at_.y + count * step.y)};
  }

  Point at_;
  Point major_;
  Point minor_;
};

/// One loop serves every octant, so outside the first its values are not those of x and y.
inline void note_octant(const LineWalk& walk, Observer& observer) {
  if (walk.steep) observer.remark(swapped_axes);
  if (walk.sign_x < 0 || walk.sign_y < 0)
    observer.remark("dx or dy is negative, so the loop counts distances toward the second end.");
}

/// Makes a ScalarAlgorithm of a type with `static void walk(const LineWalk&, SteppingPen auto)`.
template <class Loop, template <PixelType> class Stepper = SurfaceStepper>
struct SteppedLine : Loop {
  template <PixelType Pixel>
  static void draw(Surface<Pixel> surface, const Line& line) {
    const LineWalk walk = visible_walk(line, surface.clip);
    if (walk.pixels > 0) Loop::walk(walk, Stepper<Pixel>(surface, walk, encode<Pixel>(line.color)));
  }

  static void trace(const Line& line, Observer& observer) {
    note_deltas(line, observer);
    const LineWalk walk = whole_walk(line);
    note_octant(walk, observer);
    if constexpr (requires { Loop::rounding; }) observer.rounding(Loop::rounding);
    Loop::walk(walk, TracingStepper(observer, walk));
  }
};

}  // namespace rasterbench::kernels
