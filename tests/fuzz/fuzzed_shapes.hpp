#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "kernels/families/arc/arc.hpp"
#include "kernels/families/conic/conic.hpp"

namespace rasterbench::kernels::testing {

/// Turns any bytes into numbers and valid primitives. Past their end, every byte is zero.
class FuzzedShapes {
 public:
  explicit FuzzedShapes(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  [[nodiscard]] bool is_spent() const { return bytes_.empty(); }

  /// Ends included.
  int between(std::int64_t low, std::int64_t high) {
    std::int64_t value = 0;
    for (std::int64_t range = high - low; range > 0 && !bytes_.empty(); range >>= 8) {
      value = value << 8 | bytes_.front();
      bytes_ = bytes_.subspan(1);
    }
    return static_cast<int>(low + value % (high - low + 1));
  }

  /// Kernels take shortcuts when a whole vector of primitives is small, so an input caps them all.
  void choose_largest_scale() { largest_scale_ = between(0, std::ssize(reaches) - 1); }

  /// Kernels take others for runs of one colour, and for the joined segments of a plot.
  void choose_likeness() {
    color_keeping_ = between(0, 3);
    plots_ = between(0, 3) == 3;
  }

  template <FamilyMember P>
  P next() {
    reach_ = reaches.at(static_cast<std::size_t>(between(0, largest_scale_)));
    anchor_ = {between(-40, 215), between(-40, 215)};
    P primitive;
    make(primitive);
    if (color_keeping_ == 0 || between(0, 4 << color_keeping_) == 0) color_ = color();
    primitive.color = color_;
    return primitive;
  }

 private:
  /// Just past the sizes at which some kernel changes its method.
  static constexpr std::array reaches = {3, 12, 17, 60, 250, 1100, 4200, 9000, max_coordinate};
  /// The references and the scalar loops take time in proportion to the radius.
  static constexpr int largest_radius = 4200;

  Color color() {
    const auto seed = static_cast<unsigned>(between(0, 255));
    const auto channel = [seed](unsigned factor) {
      return static_cast<std::uint8_t>(seed * factor);
    };
    return {channel(1), channel(7), channel(29), channel(101)};
  }

  Point point_within(int reach_x, int reach_y) {
    const auto near = [this](std::int64_t at, int reach) {
      if (reach == max_coordinate && between(0, 3) == 0) return max_coordinate * between(-1, 1);
      return between(std::max<std::int64_t>(at - reach, -max_coordinate),
                     std::min<std::int64_t>(at + reach, max_coordinate));
    };
    return {near(anchor_.x, reach_x), near(anchor_.y, reach_y)};
  }
  Point point() { return point_within(reach_, reach_); }
  int radius() { return between(0, std::min(reach_, largest_radius)); }

  /// Often such that the rim passes near the anchor, and else anywhere within reach.
  Point center_for(int a, int b) {
    constexpr std::array sines = {0, 6, 8, 10, 8, 6, 0, -6, -8, -10, -8, -6};
    const auto turn = static_cast<std::size_t>(between(0, 15));
    if (turn >= sines.size()) return point();
    return {anchor_.x + a * sines.at((turn + 3) % sines.size()) / 10,
            anchor_.y + b * sines.at(turn) / 10};
  }

  void make(Line& line) {
    line = {point(), point()};
    if (const int way = plots_ ? between(0, 31) : 0; way > 0)
      line = {last_end_, {std::min(last_end_.x + way % 2, max_coordinate), line.to.y}};
    last_end_ = line.to;
  }
  void make(AaLine& line) { line = {point(), point()}; }
  void make(ThickLine& line) { line = {point(), point(), 1 + between(0, std::min(reach_, 300))}; }

  template <RoundShape Shape>
  void make(Shape& shape) {
    shape.radius = radius();
    shape.center = center_for(shape.radius, shape.radius);
  }

  template <OvalShape Shape>
  void make(Shape& shape) {
    shape.radius_x = radius();
    shape.radius_y = radius();
    shape.center = center_for(shape.radius_x, shape.radius_y);
  }

  template <WedgeShape Shape>
  void make(Shape& shape) {
    Circle circle;
    make(circle);
    shape = {circle.center, circle.radius, between(-32768, 32767) / 64.0,
             between(-32768, 32767) / 64.0};
  }

  void make(Bezier& curve) { curve = {{point(), point(), point(), point()}, between(2, 3)}; }

  void make(Polygon& polygon) {
    std::vector<std::uint32_t>& ring_sizes = ring_sizes_.emplace_back();
    std::vector<Point>& points = points_.emplace_back();
    for (int rings = between(1, 2); rings > 0; --rings) {
      ring_sizes.push_back(static_cast<std::uint32_t>(between(0, 20)));
      for (std::uint32_t i = 0; i < ring_sizes.back(); ++i) points.push_back(point());
    }
    polygon = {points, {}, static_cast<FillRule>(between(0, 1)), ring_sizes};
  }

  Neighbors neighbors() { return between(0, 1) == 0 ? Neighbors::four : Neighbors::eight; }
  void make(FloodFill& fill) { fill = {anchor_, {}, neighbors()}; }
  void make(BoundaryFill& fill) { fill = {anchor_, {}, color(), neighbors()}; }

  std::span<const std::uint8_t> bytes_;
  int largest_scale_ = 0;
  int reach_ = 0;
  Point anchor_;
  int color_keeping_ = 0;
  Color color_ = {9, 80, 200, 77};
  bool plots_ = false;
  Point last_end_;
  std::deque<std::vector<Point>> points_;
  std::deque<std::vector<std::uint32_t>> ring_sizes_;
};

}  // namespace rasterbench::kernels::testing
