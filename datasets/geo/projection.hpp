#pragma once

#include <limits>

#include "datasets/geo/map.hpp"
#include "datasets/model/canvas_size.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::datasets {

/// The smallest box round some positions.
struct Bounds {
  static constexpr double largest = std::numeric_limits<double>::max();

  Position low{largest, largest};
  Position high{-largest, -largest};

  /// An infinite coordinate counts as the largest double.
  void include(Position position);
};

/// Fits shapes to a canvas: centred, north up, as large as fits at one scale for both axes. It uses
/// only correctly rounded operations, so the pixels are the same on every platform.
class Projection {
 public:
  Projection(const Bounds& bounds, CanvasSize canvas);
  Projection(const Map& map, CanvasSize canvas);

  /// The nearest pixel, which is on the canvas.
  [[nodiscard]] Point operator()(Position position) const;

  /// The nearest radius in pixels that keeps a circle round `center` on the canvas.
  [[nodiscard]] int radius_at(Point center, double radius) const;

 private:
  CanvasSize canvas_;
  Position center_;
  double pixels_per_unit_;
};

}  // namespace rasterbench::datasets
