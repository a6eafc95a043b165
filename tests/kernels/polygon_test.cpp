#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

TEST(PolygonRule, IncludesTopAndLeftEdgesOnly) {
  const std::vector<Point> square = {{1, 1}, {3, 1}, {3, 3}, {1, 3}};
  EXPECT_EQ(reference_pixels({4, 4}, Polygon{square}), picture({"....", ".##.", ".##.", "...."}));
  const std::vector<Point> triangle = {{0, 0}, {5, 2}, {0, 4}};
  EXPECT_EQ(reference_pixels({6, 5}, Polygon{triangle}),
            picture({"......", "###...", "#####.", "###...", "......"}));
}

TEST(PolygonRule, TellsTheRulesApartWhereRingsOverlap) {
  const std::vector<Point> points = {{0, 0}, {3, 0}, {3, 1}, {0, 1},
                                     {2, 0}, {5, 0}, {5, 1}, {2, 1}};
  const std::vector<std::uint32_t> rings = {4, 4};
  EXPECT_EQ(reference_pixels({6, 1}, Polygon{points, {}, FillRule::evenodd, rings}),
            picture({"##.##."}));
  EXPECT_EQ(reference_pixels({6, 1}, Polygon{points, {}, FillRule::nonzero, rings}),
            picture({"#####."}));
}

TEST(PolygonKernels, LeaveNoGapOrOverlapAlongASharedEdge) {
  Dice dice(1);
  for (int round = 0; round < 30; ++round) {
    const Point top = {dice.between(0, 50), 0};
    const Point bottom = {dice.between(0, 50), 20};
    const std::vector<Point> left = {{0, 0}, top, bottom, {0, 20}};
    const std::vector<Point> right = {top, {50, 0}, {50, 20}, bottom};
    for (const Variant& variant : exact_variants(family_of<Polygon>())) {
      TestCanvas canvas({50, 20});
      variant.draw(canvas.view(), std::vector{Polygon{left}});
      TestCanvas other({50, 20});
      variant.draw(other.view(), std::vector{Polygon{right}});
      PixelSet both = canvas.marked();
      PixelSet overlap = other.marked();
      both.merge(overlap);
      ASSERT_EQ(both.size(), 50U * 20U) << variant;
      ASSERT_TRUE(overlap.empty()) << variant;
    }
  }
}

TEST(PolygonKernels, DrawNothingWithoutArea) {
  const std::vector<Point> points = {{1, 1}, {9, 5}, {5, 3}};
  for (const Variant& variant : all_variants(family_of<Polygon>())) {
    for (std::size_t count = 0; count <= points.size(); ++count) {
      TestCanvas canvas({40, 8});
      variant.draw(canvas.view(), std::vector{Polygon{std::span(points).first(count)}});
      EXPECT_TRUE(canvas.marked().empty()) << variant << ", " << count << " points";
    }
  }
}

TEST(PolygonKernels, StayExactOnEdgesAroundTheFloatLimit) {
  Dice dice(2);
  for (int round = 0; round < 12; ++round) {
    const std::vector<Point> points = {{0, 0},
                                       {dice.between(900, 1030), dice.between(1010, 1030)},
                                       {dice.between(0, 20), dice.between(1010, 1030)},
                                       {dice.between(1010, 1030), dice.between(0, 20)}};
    const FillRule rule = round % 2 == 0 ? FillRule::evenodd : FillRule::nonzero;
    ASSERT_TRUE(exact_kernels_agree({1030, 1030}, std::vector{Polygon{points, {}, rule}}));
  }
}

TEST(PolygonKernels, CountAWindingOfMoreThanSixteenBits) {
  std::vector<Point> points;
  for (int turn = 0; turn < 1 << 16; ++turn) {
    points.insert(points.end(), {{1, 0}, {4, 0}, {4, 1}, {1, 1}});
  }
  for (const Variant& variant : all_variants(family_of<Polygon>())) {
    TestCanvas canvas({5, 2});
    variant.draw(canvas.view(), std::vector{Polygon{points, {}, FillRule::nonzero}});
    EXPECT_EQ(canvas.marked(), picture({".###."})) << variant;
  }
}

TEST(PolygonKernels, CountWindingsOnEitherSideOfAByte) {
  for (const int turns : {127, 128, 170, 256}) {
    std::vector<Point> points;
    for (int turn = 0; turn < turns; ++turn) points.insert(points.end(), {{1, 0}, {1, 2}, {40, 0}});
    const std::vector batch = {Polygon{points, gray(9), FillRule::nonzero}};
    EXPECT_TRUE(exact_kernels_agree({45, 3}, batch)) << turns;
  }
}

// A star of 2n + 1 points winds n times round its middle, and eight takes a fourth bit.
TEST(PolygonKernels, FillStarsOfEveryWidthAroundTheLimitsOfRegisters) {
  for (const int turns : {1, 2, 4, 7, 8}) {
    for (int radius = 9; radius < 135; radius += 4) {
      const int corners = 2 * turns + 1;
      const Point middle = {radius * 53 % 300, radius % 40};
      std::vector<Point> points;
      for (int corner = 0; corner < corners; ++corner) {
        const double angle =
            2 * std::numbers::pi * corner * turns / corners * (radius % 8 == 1 ? 1 : -1);
        points.push_back({middle.x + static_cast<int>(radius * std::cos(angle)),
                          middle.y + static_cast<int>(radius * std::sin(angle))});
      }
      for (const FillRule rule : {FillRule::evenodd, FillRule::nonzero}) {
        const std::vector star = {Polygon{.points = points, .rule = rule}};
        for (const PixelFormat format : pixel_formats)
          ASSERT_TRUE(exact_kernels_agree({301, 41, format}, star)) << turns << ", " << radius;
      }
    }
  }
}

TEST(PolygonKernels, StayExactWhenNarrowAndAroundTheFloatLimit) {
  for (int height = 1019; height < 1028; ++height) {
    for (const int width : {1, 97, 223, 224, 225}) {
      const std::vector<Point> points = {
          {31, 0}, {31 + width, height}, {31, height}, {31 + width, 1}};
      const std::vector crossed = {Polygon{.points = points, .rule = FillRule::nonzero}};
      ASSERT_TRUE(exact_kernels_agree({260, 1030}, crossed)) << width << "x" << height;
    }
  }
}

TEST(PolygonKernels, FillTheWidestCanvasFromTheFarthestCorners) {
  constexpr int far = max_coordinate;
  const std::vector<Point> points = {{-far, -far}, {far, -far}, {far, far}, {-far, far}};
  for (const FillRule rule : {FillRule::evenodd, FillRule::nonzero}) {
    const std::vector batch = {Polygon{points, {}, rule},
                               Polygon{std::span(points).first(3), gray(1), rule}};
    EXPECT_TRUE(exact_kernels_agree({max_canvas_side, 70}, batch));
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
