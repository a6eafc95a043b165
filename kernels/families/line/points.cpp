#include "kernels/families/line/points.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <new>
#include <string>
#include <utility>

#include "kernels/core/limits.hpp"
#include "kernels/core/memory.hpp"
#include "kernels/core/surface.hpp"
#include "kernels/machine/cpu.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::kernels {
namespace {

constexpr std::array point_fields = {coordinate_field("x"), coordinate_field("y")};
using PointLimits = FieldLimits<Point, point_fields>;

void check_points(std::span<const Point> points, Isa isa) {
  if (PointLimits::quick_check(points, isa)) return;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const std::string fault = PointLimits::fault(points[index]);
    if (!fault.empty()) throw Error("point at index " + std::to_string(index) + ": " + fault);
  }
}

/// Turns a polyline into lines, a few at a time.
class SegmentReader {
 public:
  /// Where `merges`, a long stay in one column gives three lines that cover it. They are joined
  /// like the others, so the kernel still sees a plot.
  SegmentReader(std::span<const Point> points, Color color, bool merges)
      : rest_(points.subspan(points.size() > 1 ? 1 : 0)),
        last_(points.front()),
        color_(color),
        merges_(merges) {}

  /// Returns how many lines it has made, which is 0 at the end.
  std::size_t read(Line* lines, std::size_t room) {
    // Finding the end of a shorter stay would take longer than drawing it.
    constexpr std::size_t long_stay = 16;
    SegmentReader own = *this;  // A copy can live in registers while lines are stored.
    std::size_t count = 0;
    const auto add = [&](Point to) {
      new (lines + count++) Line{std::exchange(own.last_, to), to, own.color_};
    };
    while (count + long_stay <= room && !own.rest_.empty()) {
      const int x = own.last_.x;
      std::size_t used = 0;
      if (own.merges_ && own.rest_.size() > long_stay && own.rest_[long_stay].x == x) {
        int top = own.last_.y;
        int bottom = top;
        for (; used < own.rest_.size() && own.rest_[used].x == x; ++used) {
          top = std::min(top, own.rest_[used].y);
          bottom = std::max(bottom, own.rest_[used].y);
        }
        if (used > 0) {
          for (const int y : {top, bottom, own.rest_[used - 1].y}) add({x, y});
        }
      }
      if (used == 0) {
        for (; used < std::min(own.rest_.size(), long_stay / 2); ++used) add(own.rest_[used]);
      }
      own.rest_ = own.rest_.subspan(used);
    }
    *this = own;
    return count;
  }

 private:
  std::span<const Point> rest_;
  Point last_;
  Color color_;
  bool merges_;
};

template <bool prefetches, PixelType Pixel>
void store_each_point(Surface<Pixel> surface, std::span<const Point> points, Pixel value) {
  const auto width = static_cast<unsigned>(surface.clip.right);
  const auto height = static_cast<unsigned>(surface.clip.bottom);
#pragma GCC unroll 8
  for (const Point point : points) {
    if (static_cast<unsigned>(point.x) >= width || static_cast<unsigned>(point.y) >= height)
        [[unlikely]] {
      continue;
    }
    if (prefetches) __builtin_prefetch(surface.at(point.x, point.y));
    surface.set(point.x, point.y, value);
  }
}

}  // namespace

// The stores bound this loop. Finding addresses in lanes, or marking a plane first, is no faster.
void store_points(const CanvasView& canvas, std::span<const Point> points, Color color) {
  with_surface(canvas, bounds(canvas), [&]<PixelType Pixel>(Surface<Pixel> surface) {
    if (prefetches_pixels) return store_each_point<true>(surface, points, encode<Pixel>(color));
    store_each_point<false>(surface, points, encode<Pixel>(color));
  });
}

void draw_polyline_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                      Color color, const Execution& execution) {
  if (points.empty()) return;
  check_points(points, execution.isa);
  // A batch of this many repays painting the planes, whatever its lines' length.
  constexpr std::size_t many = 65'536;
  constexpr std::size_t few = 128;
  alignas(Line) std::array<std::byte, few * sizeof(Line)> on_stack;
  void* const scratch =
      points.size() > few ? thread_scratch(ScratchUse::lines, many * sizeof(Line)).memory : nullptr;
  auto* const lines = static_cast<Line*>(scratch != nullptr ? scratch : on_stack.data());
  // A kernel that the caller named gets the very segments.
  SegmentReader reader(points, color, kernel.technique == Technique::automatic);
  while (const std::size_t count = reader.read(lines, scratch != nullptr ? many : few))
    kernel.draw(canvas, Batch(std::span<const Line>(lines, count)), execution);
}

}  // namespace rasterbench::kernels
