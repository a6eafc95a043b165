#pragma once

#include <optional>
#include <ranges>
#include <span>
#include <string_view>
#include <vector>

#include "rasterbench/canvas.hpp"
#include "rasterbench/error.hpp"
#include "rasterbench/isa.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench {

class CostProfile;

inline constexpr int max_threads = 1024;

struct DrawOptions {
  /// A kernel of the primitives' family, such as "bresenham".
  std::string_view kernel = "auto";
  /// For `simd`, `tiles`, `blocks`, `masks` and `auto`. The default is the best that this CPU has.
  std::optional<Isa> isa{};
  /// The most threads that the last four of those may use; 0 means every core. They also
  /// stay within the calling thread's oneTBB arena, and the CPU quota of the process's cgroup.
  int threads = 0;
  /// The costs that they plan with, from <rasterbench/profile.hpp>. Null means the built-in ones.
  const CostProfile* profile = nullptr;
};

/// Draws a batch in order, later primitives over earlier ones, cropped to the canvas. Throws Error,
/// with the canvas untouched, if an option or any primitive is invalid. Several threads may draw at
/// once on canvases that share no pixel.
template <Primitive P>
void draw(const CanvasView& canvas, std::span<const P> batch, const DrawOptions& options = {});

/// Draws a vector, an array or any other contiguous range of one kind of primitive.
template <std::ranges::contiguous_range Range>
requires Primitive<std::ranges::range_value_t<Range>>
void draw(const CanvasView& canvas, const Range& batch, const DrawOptions& options = {}) {
  draw(canvas, std::span<const std::ranges::range_value_t<Range>>(batch), options);
}

/// Draws one primitive. A batch is faster than as many single calls.
template <Primitive P>
void draw(const CanvasView& canvas, const P& primitive, const DrawOptions& options = {}) {
  draw(canvas, std::span<const P>(&primitive, 1), options);
}

/// Sets the pixel of each point that lies on the canvas. Any coordinate is allowed.
void draw_points(const CanvasView& canvas, std::span<const Point> points, Color color);

/// Draws a line from each point to the next. One point alone gives its pixel. To close the figure,
/// repeat the first point at the end. Options and errors are as for drawing lines.
void draw_polyline(const CanvasView& canvas, std::span<const Point> points, Color color,
                   const DrawOptions& options = {});

/// The values that DrawOptions::kernel takes for a family, such as "line". Throws Error for an
/// unknown family.
std::vector<std::string_view> kernel_names(std::string_view family);

}  // namespace rasterbench
