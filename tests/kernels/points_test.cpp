#include <gmock/gmock.h>

#include <limits>

#include "rasterbench/draw.hpp"
#include "tests/kernels/support.hpp"

namespace rasterbench::kernels::testing {
namespace {

constexpr Color point_color = {10, 200, 90, 31};

/// With `auto` on every instruction set, and with a kernel that is named.
::testing::AssertionResult draws_as(const Layout& layout, const std::vector<Point>& points,
                                    const std::vector<Line>& lines) {
  const TestCanvas expected = drawn_by_reference(TestCanvas(layout), lines);
  std::vector<DrawOptions> choices = {{.kernel = "bresenham"}};
  for (const Isa isa : supported_isas()) choices.push_back({.isa = isa});
  for (const DrawOptions& options : choices) {
    TestCanvas canvas(layout);
    draw_polyline(canvas.view(), points, point_color, options);
    if (auto result = canvas.matches(expected); !result) return result << ", by " << options.kernel;
  }
  return ::testing::AssertionSuccess();
}

std::vector<Line> segments_of(const std::vector<Point>& points) {
  std::vector<Line> lines;
  for (std::size_t i = 1; i < points.size(); ++i)
    lines.push_back({points[i - 1], points[i], point_color});
  return lines;
}

TEST(Points, AreLinesOfLengthZero) {
  Dice dice(51);
  for (const PixelFormat format : pixel_formats) {
    for (const int count : {0, 1, 9, 3000}) {
      std::vector<Point> points;
      std::vector<Line> lines;
      for (int i = 0; i < count; ++i) {
        points.push_back(dice.point_near({90, 70}, i % 50 == 9 ? max_coordinate : 110));
        lines.push_back({points.back(), points.back(), point_color});
      }
      points.push_back({std::numeric_limits<int>::min(), std::numeric_limits<int>::max()});
      const Layout layout = {181, 143, format, 5, 3};
      TestCanvas canvas(layout);
      draw_points(canvas.view(), points, point_color);
      EXPECT_TRUE(canvas.matches(drawn_by_reference(TestCanvas(layout), lines))) << count;
    }
  }
}

TEST(Polyline, IsItsSegments) {
  Dice dice(52);
  for (const int count : {0, 2, 3, 128, 129, 130, 700}) {
    std::vector<Point> points = {{100, 100}};
    while (std::ssize(points) < count)
      points.push_back(dice.point_near(points.back(), 3 + count % 20));
    points.resize(static_cast<std::size_t>(count));
    EXPECT_TRUE(draws_as({200, 200}, points, segments_of(points))) << count;
  }
  EXPECT_TRUE(draws_as({9, 9}, {{3, 4}}, {{{3, 4}, {3, 4}, point_color}}));
}

TEST(Polyline, DrawsAPlotOfAnyDensity) {
  Dice dice(53);
  // The first has more segments than one batch holds.
  for (const auto& [count, columns] : {std::pair(70'000, 70'000), {5000, 2100}, {9000, 150}}) {
    std::vector<Point> points;
    for (int i = 0, y = 40; i < count; ++i, y = std::clamp(y + dice.between(-4, 4), -9, 90))
      points.push_back({static_cast<int>(std::int64_t{i} * columns / count) % 32'000 - 5, y});
    const Layout layout = {std::min(columns, 31'000), 80};
    EXPECT_TRUE(draws_as(layout, points, segments_of(points))) << count;
  }
}

TEST(Polyline, KeepsADetourBetweenTwoStaysInOneColumn) {
  for (std::size_t detour = 1; detour < 40; ++detour) {
    std::vector<Point> points(40);
    for (int y = 0; Point & point : points) point = {5, y++};
    points[detour].x = 30;
    EXPECT_TRUE(draws_as({40, 40}, points, segments_of(points))) << detour;
  }
}

TEST(Polyline, NamesAPointPastTheLimitsAndLeavesTheCanvasUntouched) {
  std::vector<Point> points(70'000, {2, 3});
  points[69'000] = {-max_coordinate, max_coordinate};
  points[69'999] = {4, max_coordinate + 1};
  TestCanvas canvas({8, 8});
  EXPECT_THAT(error_of([&] { draw_polyline(canvas.view(), points, point_color, {}); }),
              ::testing::StartsWith("point at index 69999: y "));
  EXPECT_THAT(error_of([&] { draw_polyline(canvas.view(), {}, point_color, {.kernel = "mask"}); }),
              ::testing::HasSubstr("did you mean masks"));
  EXPECT_TRUE(canvas.matches(TestCanvas({8, 8})));
}

}  // namespace
}  // namespace rasterbench::kernels::testing
