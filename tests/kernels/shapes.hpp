#pragma once

#include <cmath>
#include <deque>
#include <vector>

#include "kernels/families/arc/arc.hpp"
#include "kernels/families/conic/conic.hpp"
#include "tests/kernels/support.hpp"

namespace rasterbench::kernels::testing {

/// The families whose pixels follow from their primitives alone, and whose kernels make plans.
using PlannedShapes = ::testing::Types<Line, AaLine, ThickLine, Circle, Disc, Ellipse,
                                       FilledEllipse, Arc, Sector, Bezier, Polygon>;

/// Random primitives of about a given size that pass near a canvas. Makers with one seed and
/// different shifts make the same shapes in different places.
class ShapeMaker {
 public:
  explicit ShapeMaker(std::uint64_t seed, Point shift = {}) : dice_(seed), shift_(shift) {}

  template <FamilyMember P>
  std::vector<P> batch(int count, const Layout& layout, int size) {
    std::vector<P> shapes(static_cast<std::size_t>(count));
    for (P& shape : shapes) {
      const Point anchor = {dice_.between(-4, layout.width + 4) + shift_.x,
                            dice_.between(-4, layout.height + 4) + shift_.y};
      make(shape, anchor, size);
      shape.color = dice_.color();
    }
    return shapes;
  }

 private:
  void make(Line& line, Point anchor, int size) {
    const Point arm = dice_.point_near({}, size / 2);
    line.from = dice_.point_near({anchor.x - arm.x, anchor.y - arm.y}, 2);
    line.to = {anchor.x + arm.x, anchor.y + arm.y};
  }

  void make(AaLine& line, Point anchor, int size) {
    Line plain;
    make(plain, anchor, size);
    line = {plain.from, plain.to};
  }

  /// Mostly thin, but some are far wider than long, and those may pass with only their rim.
  void make(ThickLine& line, Point anchor, int size) {
    const bool wide = dice_.between(0, 3) == 0;
    const int width = dice_.between(1, std::min(size, wide ? max_line_width : 12));
    const int length = wide && dice_.between(0, 1) == 0 ? dice_.between(0, 20) : size;
    Line plain;
    make(plain, dice_.point_near(anchor, width / 2), length);
    line = {plain.from, plain.to, width};
  }

  template <RoundShape Shape>
  void make(Shape& shape, Point anchor, int size) {
    shape.radius = dice_.between(0, std::min(size, largest_radius));
    shape.center = center_for_rim_at(anchor, shape.radius, shape.radius);
  }

  template <OvalShape Shape>
  void make(Shape& shape, Point anchor, int size) {
    shape.radius_x = dice_.between(0, std::min(size, largest_radius));
    shape.radius_y = dice_.between(0, std::min(size, largest_radius));
    shape.center = center_for_rim_at(anchor, shape.radius_x, shape.radius_y);
  }

  template <WedgeShape Shape>
  void make(Shape& shape, Point anchor, int size) {
    Circle circle;
    make(circle, anchor, size);
    const auto angle = [this](int most) {
      return dice_.between(0, 2) == 0 ? 45.0 * dice_.between(-most / 45, most / 45)
                                      : dice_.between(-most * 1000, most * 1000) / 1000.0;
    };
    shape = {circle.center, circle.radius, angle(720), angle(380)};
  }

  /// Control points fall anywhere, so loops and sharp turns are common. The curve's middle passes
  /// near the anchor, as far as the limits allow.
  void make(Bezier& curve, Point anchor, int size) {
    const int reach = std::min(size, max_coordinate / 2 - 1000);
    curve.degree = dice_.between(2, 3);
    for (Point& point : curve.points) point = dice_.point_near({}, reach);
    const auto shift = [&curve](std::int32_t Point::*axis, int to) {
      const auto at = [&](std::size_t i) { return std::int64_t{curve.points.at(i).*axis}; };
      const std::int64_t middle = curve.degree == 2 ? (at(0) + 2 * at(1) + at(2)) / 4
                                                    : (at(0) + 3 * (at(1) + at(2)) + at(3)) / 8;
      for (Point& point : curve.points) point.*axis += to - static_cast<int>(middle);
    };
    shift(&Point::x, anchor.x);
    shift(&Point::y, anchor.y);
  }

  void make(Polygon& polygon, Point anchor, int size) {
    std::vector<std::uint32_t>& ring_sizes = ring_sizes_.emplace_back();
    std::vector<Point>& points = points_.emplace_back();
    const bool simple = dice_.between(0, 1) == 0;
    for (int rings = simple ? 1 : dice_.between(1, 3); rings > 0; --rings) {
      const int count = simple ? dice_.between(3, 5) : dice_.between(0, 35);
      ring_sizes.push_back(static_cast<std::uint32_t>(count));
      for (int i = 0; i < count; ++i) points.push_back(dice_.point_near(anchor, size));
    }
    polygon.points = points;
    polygon.rule = dice_.between(0, 1) == 0 ? FillRule::evenodd : FillRule::nonzero;
    if (!simple) polygon.ring_sizes = ring_sizes;
  }

  Point center_for_rim_at(Point anchor, int a, int b) {
    const double angle = dice_.between(0, 6283) / 1000.0;
    return {anchor.x + static_cast<int>(a * std::cos(angle)),
            anchor.y + static_cast<int>(b * std::sin(angle))};
  }

  /// The references take time in proportion to the radius.
  static constexpr int largest_radius = 6000;

  Dice dice_;
  Point shift_;
  std::deque<std::vector<Point>> points_;
  std::deque<std::vector<std::uint32_t>> ring_sizes_;
};

}  // namespace rasterbench::kernels::testing
