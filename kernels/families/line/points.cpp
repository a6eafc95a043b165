#include "kernels/families/line/points.hpp"

#include <algorithm>
#include <cstddef>
#include <new>
#include <string>

#include "kernels/core/memory.hpp"
#include "kernels/simd/dispatch.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::kernels {
namespace {

void check_points(std::span<const Point> points, Isa isa) {
  if (Limits<Point>::quick_check(points, isa)) return;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const std::string fault = Limits<Point>::fault(points[index]);
    if (!fault.empty()) throw Error("point at index " + std::to_string(index) + ": " + fault);
  }
}

/// Hands `kernel` the lines that `next_line(index)` makes, in batches. That function moves the
/// index on, and the last line leaves it at `end`.
void draw_made_lines(const Kernel& kernel, const CanvasView& canvas, std::size_t end,
                     const Execution& execution, std::invocable<std::size_t&> auto next_line) {
  // A batch of this many repays painting the planes, whatever its lines' length.
  constexpr std::size_t many = 65'536;
  constexpr std::size_t few = 128;
  alignas(Line) std::array<std::byte, few * sizeof(Line)> on_stack;
  void* const scratch =
      end > few ? thread_scratch(ScratchUse::lines, many * sizeof(Line)).memory : nullptr;
  auto* const lines = static_cast<Line*>(scratch != nullptr ? scratch : on_stack.data());
  const std::size_t room = scratch != nullptr ? many : few;
  for (std::size_t index = 0; index < end;) {
    std::size_t count = 0;
    while (count < room && index < end) new (lines + count++) Line(next_line(index));
    kernel.draw(canvas, Batch(std::span<const Line>(lines, count)), execution);
  }
}

}  // namespace

void draw_points_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                    Color color, const Execution& execution) {
  check_points(points, execution.isa);
  if (kernel.technique == Technique::automatic) {
    return for_each_slab(canvas, bounds(canvas), [&](const Rect& slab) {
      with_isa(execution.isa, [&]<Isa isa>() { store_points<isa>(canvas, slab, points, color); });
    });
  }
  draw_made_lines(kernel, canvas, points.size(), execution, [&](std::size_t& index) {
    const Point point = points[index++];
    return Line{point, point, color};
  });
}

void draw_polyline_by(const Kernel& kernel, const CanvasView& canvas, std::span<const Point> points,
                      Color color, const Execution& execution) {
  if (points.size() < 2) return draw_points_by(kernel, canvas, points, color, execution);
  check_points(points, execution.isa);
  const std::size_t last = points.size() - 1;
  // A kernel that the caller named gets the very segments.
  const bool joins = kernel.technique == Technique::automatic;
  draw_made_lines(kernel, canvas, last, execution, [=](std::size_t& index) {
    const Point from = points[index++];
    if (!joins || points[index].x != from.x) return Line{from, points[index], color};
    // The segments that stay in one column are, together, one upright line.
    int top = from.y;
    int bottom = from.y;
    for (; index <= last && points[index].x == from.x; ++index) {
      top = std::min(top, points[index].y);
      bottom = std::max(bottom, points[index].y);
    }
    --index;
    return Line{{from.x, top}, {from.x, bottom}, color};
  });
}

}  // namespace rasterbench::kernels
