#include "datasets/input/canvas_warnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <numeric>

#include "datasets/scene/commands.hpp"
#include "kernels/core/kernel.hpp"

namespace rasterbench::datasets {
namespace {

constexpr std::string_view fit_advice = " --fit scales a table to the canvas.";

/// Of the points as the user wrote them: ends, corners, centres and seeds.
class PointExtent final : public CommandSink {
 public:
  explicit PointExtent(const kernels::Batch& batch) { write_commands(batch, *this); }

  void begin(std::string_view /*command*/, Color /*color*/) override {}
  void word(std::string_view /*text*/) override {}
  void integer(std::int32_t value) override { largest_size = std::max(largest_size, value); }
  void end() override {}
  void point(Point value) override {
    least = {std::min(least.x, value.x), std::min(least.y, value.y)};
    most = {std::max(most.x, value.x), std::max(most.y, value.y)};
  }

  [[nodiscard]] bool lies_on(CanvasSize canvas) const {
    return least.x >= 0 && least.y >= 0 && most.x < canvas.width && most.y < canvas.height;
  }

  Point least{INT32_MAX, INT32_MAX};
  Point most{INT32_MIN, INT32_MIN};
  std::int32_t largest_size = 0;  ///< Of the values that are not points, such as radii.
};

bool has_seed_on(CanvasSize canvas, const kernels::Batch& fills) {
  for (std::size_t i = 0; i < fills.size(); ++i) {
    if (PointExtent(fills.slice(i, 1)).lies_on(canvas)) return true;
  }
  return false;
}

/// Draws the batch in white, a growing part at a time, until a pixel shows. The fastest kernel does
/// that, since the reference can take a hundred times as long as the drawing that this is for.
bool sets_a_pixel_of(CanvasSize size, const kernels::Batch& batch) {
  const auto area = static_cast<std::size_t>(size.area());
  // With calloc, only the pages that are drawn on take memory.
  const std::unique_ptr<void, decltype(&std::free)> pixels(std::calloc(area, 1), &std::free);
  if (!pixels) throw std::bad_alloc();
  const CanvasView canvas(pixels.get(), size.width, size.height, PixelFormat::gray8);
  const auto is_blank = [area, first = canvas.row(0)] {
    return *first == 0 && std::memcmp(first, first + 1, area - 1) == 0;
  };
  constexpr std::size_t largest_part = std::size_t{1} << 20;
  std::vector<std::size_t> indices;
  std::vector<std::byte> storage;
  for (std::size_t drawn = 0; drawn < batch.size(); drawn += indices.size()) {
    indices.resize(std::min({15 * drawn + 1, largest_part, batch.size() - drawn}));
    std::iota(indices.begin(), indices.end(), drawn);
    const auto whiten = [](Color /*color*/) { return Color{}; };
    batch.family().kernels.back().draw(canvas, batch.gathered(indices, whiten, storage),
                                       {.isa = supported_isas().back()});
    if (!is_blank()) return true;
  }
  return false;
}

std::string why_no_pixel(CanvasSize canvas, const kernels::Batch& batch, Placement placement) {
  const PointExtent extent(batch);
  if (batch.holds<Polygon>() && extent.lies_on(canvas)) {
    return fmt::format("The polygons are smaller than a pixel, or thinner.{}",
                       placement == Placement::fitted ? " A larger --canvas may show them." : "");
  }
  return fmt::format(
      "The data spans x {} to {} and y {} to {}, and the canvas x 0 to {} and y 0 to {}. "
      "Coordinates are pixels.{}",
      extent.least.x, extent.most.x, extent.least.y, extent.most.y, canvas.width - 1,
      canvas.height - 1, placement == Placement::scene ? "" : fit_advice);
}

/// The pixels that a table's shapes span, if those are few and the canvas has room for many more.
/// Whole numbers are taken to be meant as pixels, unless they are the corners of a unit square.
std::optional<CanvasSize> few_pixels_spanned(CanvasSize canvas, const kernels::Batch& shapes,
                                             Placement placement) {
  constexpr std::int64_t few = 16;
  constexpr std::int64_t least_room = 4;
  const PointExtent extent(shapes);
  if (placement == Placement::table &&
      (std::min(extent.least.x, extent.least.y) < -1 || std::max(extent.most.x, extent.most.y) > 1))
    return std::nullopt;
  const std::int64_t margin = 2 * std::int64_t{extent.largest_size} + 1;
  const std::int64_t width = margin + extent.most.x - extent.least.x;
  const std::int64_t height = margin + extent.most.y - extent.least.y;
  if (width > std::min(few, canvas.width / least_room) ||
      height > std::min(few, canvas.height / least_room))
    return std::nullopt;
  return CanvasSize{static_cast<int>(width), static_cast<int>(height)};
}

}  // namespace

std::vector<std::string> canvas_warnings(const Scene& scene, Placement placement,
                                         std::string_view source) {
  const CanvasSize canvas = scene.canvas.value_or(default_canvas);
  std::vector<std::string> warnings;
  for (const PrimitiveList& list : scene.lists) {
    const kernels::Batch& batch = list.batch();
    if (!(list.family().reads_canvas ? has_seed_on : sets_a_pixel_of)(canvas, batch)) {
      warnings.push_back(fmt::format("Warning: no {} in {} sets a pixel of the canvas. {}",
                                     list.family().name, source,
                                     why_no_pixel(canvas, batch, placement)));
    } else if (placement == Placement::table || placement == Placement::floored_table) {
      if (const std::optional<CanvasSize> span = few_pixels_spanned(canvas, batch, placement)) {
        warnings.push_back(fmt::format(
            "Warning: all of {} shrinks to {}x{} pixels. Coordinates are pixels, and lose their "
            "fractions.{}",
            source, span->width, span->height, fit_advice));
      }
    }
  }
  return warnings;
}

}  // namespace rasterbench::datasets
