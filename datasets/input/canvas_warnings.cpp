#include "datasets/scene/off_canvas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "datasets/scene/commands.hpp"
#include "kernels/core/kernel.hpp"
#include "kernels/core/registry.hpp"

namespace rasterbench::datasets {
namespace {

/// Of the points as the user wrote them: ends, corners, centres and seeds.
class PointExtent final : public CommandSink {
 public:
  void begin(std::string_view /*command*/, Color /*color*/) override {}
  void word(std::string_view /*text*/) override {}
  void integer(std::int32_t /*value*/) override {}
  void end() override {}
  void point(Point value) override {
    least = {std::min(least.x, value.x), std::min(least.y, value.y)};
    most = {std::max(most.x, value.x), std::max(most.y, value.y)};
  }

  Point least{INT32_MAX, INT32_MAX};
  Point most{INT32_MIN, INT32_MIN};
};

bool lies_on(const kernels::Rect& canvas, const kernels::Batch& primitive) {
  if (primitive.family().reads_canvas) {
    PointExtent seed;
    write_commands(primitive, seed);
    return canvas.contains(seed.least.x, seed.least.y);
  }
  // The rule reads no pixel, and its clip may overhang the canvas that it is given.
  std::uint8_t pixel = 0;
  bool is_visible = false;
  primitive.family().cover({&pixel, 1, 1, PixelFormat::gray8, 1}, canvas, primitive,
                           [&](int /*y*/, int left, int right) { is_visible |= left < right; });
  return is_visible;
}

bool has_one_on(const kernels::Rect& canvas, const kernels::Batch& batch) {
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (lies_on(canvas, batch.slice(i, 1))) return true;
  }
  return false;
}

}  // namespace

std::vector<std::string> off_canvas_warnings(const Scene& scene, std::string_view source) {
  const CanvasSize size = scene.canvas.value_or(default_canvas);
  std::vector<std::string> warnings;
  for (const kernels::Family* family : kernels::families()) {
    const auto is_own = [family](const PrimitiveList& list) { return &list.family() == family; };
    if (std::any_of(scene.lists.begin(), scene.lists.end(), [&](const PrimitiveList& list) {
          return is_own(list) && has_one_on({0, 0, size.width, size.height}, list.batch());
        }))
      continue;
    PointExtent extent;
    for (const PrimitiveList& list : scene.lists) {
      if (is_own(list)) write_commands(list.batch(), extent);
    }
    if (extent.least.x > extent.most.x) continue;
    warnings.push_back(fmt::format(
        "Warning: no {} in {} sets a pixel of the canvas. The data spans x {} to {} and y {} to "
        "{}, "
        "and the canvas x 0 to {} and y 0 to {}. Coordinates are pixels; only GeoJSON is fitted to "
        "the canvas.",
        family->name, source, extent.least.x, extent.most.x, extent.least.y, extent.most.y,
        size.width - 1, size.height - 1));
  }
  return warnings;
}

}  // namespace rasterbench::datasets
