#include "rasterbench/draw.hpp"

#include <string>

#include "kernels/core/limits.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/families/line/few.hpp"
#include "kernels/families/line/points.hpp"
#include "kernels/machine/float_mode.hpp"
#include "kernels/machine/quota.hpp"
#include "rasterbench/profile.hpp"

namespace rasterbench {

namespace {

/// Calls `draw` with the kernel and the execution that the options name, for P's family.
template <Primitive P>
void with_options(const DrawOptions& options,
                  std::invocable<kernels::Kernel, kernels::Execution> auto draw) {
  if (options.threads < 0 || options.threads > max_threads) {
    throw Error(kernels::field_fault({"threads", 0, max_threads}, options.threads));
  }
  if (options.isa) kernels::require_supported(*options.isa);
  // Found once, because a call may draw only a few pixels.
  static const struct {
    const kernels::Family& family = kernels::family_of<P>();
    Isa isa = supported_isas().back();
  } here;
  const kernels::Kernel& kernel = options.kernel == "auto"
                                      ? here.family.kernels.back()
                                      : kernels::find_kernel(here.family, options.kernel);
  const kernels::DefaultFloatMode mode;
  const int most = kernels::heeds_threads(kernel.technique) ? kernels::quota_threads() : 1;
  draw(kernel, kernels::Execution{
                   .isa = options.isa.value_or(here.isa),
                   .threads = options.threads == 0 ? most : std::min(options.threads, most),
                   .costs = options.profile != nullptr ? costs_in(*options.profile) : nullptr});
}

template <Primitive P>
[[gnu::noinline]] void draw_by_name(const CanvasView& canvas, std::span<const P> batch,
                                    const DrawOptions& options) {
  with_options<P>(options, [&](const kernels::Kernel& kernel, const kernels::Execution& execution) {
    kernel.draw(canvas, kernels::Batch(batch), execution);
  });
}

/// Not inlined, so that a short line needs no stack frame.
[[gnu::noinline]] void draw_longer_line(const CanvasView& canvas, std::span<const Line> line) {
  static const kernels::Execution execution = {supported_isas().back()};
  kernels::draw_like_first_line(canvas, kernels::Batch(line), execution);
}

}  // namespace

template <Primitive P>
void draw(const CanvasView& canvas, std::span<const P> batch, const DrawOptions& options) {
  if constexpr (std::same_as<P, Line>) {
    const bool is_plain = options.kernel == "auto" && !options.isa &&
                          static_cast<unsigned>(options.threads) <= max_threads;
    if (is_plain && batch.size() == 1) {
      if (!kernels::draw_short_line(canvas, batch.front())) draw_longer_line(canvas, batch);
      return;
    }
  }
  draw_by_name(canvas, batch, options);
}

template void draw(const CanvasView&, std::span<const Line>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const AaLine>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const ThickLine>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Circle>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Disc>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Ellipse>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const FilledEllipse>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Arc>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Sector>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Bezier>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const Polygon>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const FloodFill>, const DrawOptions&);
template void draw(const CanvasView&, std::span<const BoundaryFill>, const DrawOptions&);

void draw_points(const CanvasView& canvas, std::span<const Point> points, Color color) {
  kernels::store_points(canvas, points, color);
}

void draw_polyline(const CanvasView& canvas, std::span<const Point> points, Color color,
                   const DrawOptions& options) {
  with_options<Line>(options, [&](const auto& kernel, const auto& execution) {
    kernels::draw_polyline_by(kernel, canvas, points, color, execution);
  });
}

std::vector<std::string_view> kernel_names(std::string_view family) {
  std::vector<std::string_view> names;
  for (const kernels::Kernel& kernel : kernels::find_family(family).kernels) {
    names.push_back(kernel.name);
  }
  return names;
}

}  // namespace rasterbench
