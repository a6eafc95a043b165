#include "datasets/geo/projection.hpp"

#include <algorithm>
#include <cmath>

namespace rasterbench::datasets {
namespace {

// Halving first keeps the largest doubles from overflowing.
double middle_of(double low, double high) { return low / 2 + high / 2; }

/// The scale that puts `low` and `high` on the first and last of `pixels`.
double scale_to(int pixels, double low, double high) {
  const double half = high / 2 - low / 2;
  return half > 0 ? std::min((pixels - 1) / 2.0 / half, Bounds::largest) : Bounds::largest;
}

int nearest_pixel(double from_center, int pixels) {
  return static_cast<int>(std::clamp(std::floor(pixels / 2.0 + from_center), 0.0, pixels - 1.0));
}

Bounds bounds_of(const Map& map) {
  Bounds bounds;
  const auto include = [&bounds](const std::vector<Path>& paths) {
    for (const Path& path : paths) {
      for (const Position position : path) bounds.include(position);
    }
  };
  for (const Area& area : map.areas) include(area);
  include(map.paths);
  return bounds;
}

}  // namespace

void Bounds::include(Position position) {
  const double x = std::clamp(position.x, -largest, largest);
  const double y = std::clamp(position.y, -largest, largest);
  low = {std::min(low.x, x), std::min(low.y, y)};
  high = {std::max(high.x, x), std::max(high.y, y)};
}

Projection::Projection(const Bounds& bounds, CanvasSize canvas)
    : canvas_(canvas),
      center_{middle_of(bounds.low.x, bounds.high.x), middle_of(bounds.low.y, bounds.high.y)},
      pixels_per_unit_(std::min(scale_to(canvas.width, bounds.low.x, bounds.high.x),
                                scale_to(canvas.height, bounds.low.y, bounds.high.y))) {}

Projection::Projection(const Map& map, CanvasSize canvas) : Projection(bounds_of(map), canvas) {}

Point Projection::operator()(Position position) const {
  return {nearest_pixel((position.x - center_.x) * pixels_per_unit_, canvas_.width),
          nearest_pixel((center_.y - position.y) * pixels_per_unit_, canvas_.height)};
}

int Projection::radius_at(Point center, double radius) const {
  const int room =
      std::min({center.x, center.y, canvas_.width - 1 - center.x, canvas_.height - 1 - center.y});
  return static_cast<int>(std::min<double>(std::round(radius * pixels_per_unit_), room));
}

}  // namespace rasterbench::datasets
