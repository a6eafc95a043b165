#include "datasets/workloads/circles.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "datasets/workloads/random.hpp"
#include "kernels/families/arc/arc.hpp"

namespace rasterbench::datasets {
namespace {

// Mean pixel counts are in thousandths, to stay in integers.
constexpr std::int64_t one_pixel = 1000;

/// Each of the eight octants takes r / √2 steps.
std::int64_t mean_circle_pixels(std::int64_t radius) { return std::max(5657 * radius, one_pixel); }

/// π times the mean square radius, plus the outer half of the outline.
std::int64_t mean_disc_pixels(std::int64_t radius) {
  const std::int64_t spread = radius / 2;
  const std::int64_t thrice_mean_square = 3 * radius * radius + spread * (spread + 1);
  return std::max(3142 * thrice_mean_square / 3 + mean_circle_pixels(radius) / 2, one_pixel);
}

/// Each quadrant takes √(a² + b²) steps, which is 1.444 times the mean radius on average.
std::int64_t mean_ellipse_pixels(std::int64_t radius) { return std::max(5776 * radius, one_pixel); }

std::int64_t mean_filled_ellipse_pixels(std::int64_t radius) {
  return 3142 * radius * radius + std::max(mean_ellipse_pixels(radius) / 2, one_pixel);
}

template <kernels::FamilyMember Shape>
PrimitiveList random_rounds(CanvasSize canvas, std::uint64_t seed, int radius, std::int64_t count,
                            ExactCount exact) {
  Random random(seed);
  const int largest = (std::min(canvas.width, canvas.height) - 1) / 2;
  std::vector<Shape> shapes(scaled_count(count, canvas, exact));
  for (Shape& shape : shapes) {
    shape.radius = std::min(random.around(radius), largest);
    shape.center.x = random.between(shape.radius, canvas.width - 1 - shape.radius);
    shape.center.y = random.between(shape.radius, canvas.height - 1 - shape.radius);
    if constexpr (kernels::WedgeShape<Shape>) {
      shape.start = random.between(0, 35'999) / 100.0;
      shape.sweep = random.between(1, 35'999) / 100.0;
    }
    shape.color = random.color();
  }
  return PrimitiveList(std::move(shapes));
}

template <kernels::FamilyMember Shape>
PrimitiveList random_ovals(CanvasSize canvas, std::uint64_t seed, int radius, std::int64_t count,
                           ExactCount exact) {
  Random random(seed);
  std::vector<Shape> shapes(scaled_count(count, canvas, exact));
  for (Shape& shape : shapes) {
    shape.radius_x = std::min(random.around(radius), (canvas.width - 1) / 2);
    shape.radius_y = std::min(random.around(radius), (canvas.height - 1) / 2);
    shape.center.x = random.between(shape.radius_x, canvas.width - 1 - shape.radius_x);
    shape.center.y = random.between(shape.radius_y, canvas.height - 1 - shape.radius_y);
    shape.color = random.color();
  }
  return PrimitiveList(std::move(shapes));
}

}  // namespace

PrimitiveList random_circles(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact) {
  return random_rounds<Circle>(canvas, seed, radius,
                               outline_pixels * one_pixel / mean_circle_pixels(radius), exact);
}

PrimitiveList random_discs(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact) {
  return random_rounds<Disc>(canvas, seed, radius,
                             filled_pixels * one_pixel / mean_disc_pixels(radius), exact);
}

PrimitiveList random_ellipses(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact) {
  return random_ovals<Ellipse>(canvas, seed, radius,
                               outline_pixels * one_pixel / mean_ellipse_pixels(radius), exact);
}

PrimitiveList random_filled_ellipses(CanvasSize canvas, std::uint64_t seed, int radius,
                                     ExactCount exact) {
  return random_ovals<FilledEllipse>(
      canvas, seed, radius, filled_pixels * one_pixel / mean_filled_ellipse_pixels(radius), exact);
}

// The mean sweep is half a turn.
PrimitiveList random_arcs(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact) {
  return random_rounds<Arc>(canvas, seed, radius,
                            2 * outline_pixels * one_pixel / mean_circle_pixels(radius), exact);
}

PrimitiveList random_sectors(CanvasSize canvas, std::uint64_t seed, int radius, ExactCount exact) {
  return random_rounds<Sector>(canvas, seed, radius,
                               2 * filled_pixels * one_pixel / mean_disc_pixels(radius), exact);
}

}  // namespace rasterbench::datasets
