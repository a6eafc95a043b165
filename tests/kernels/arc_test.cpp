#include "kernels/families/arc/arc.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <limits>
#include <numbers>

#include "kernels/families/arc/wedge.hpp"
#include "tests/kernels/support.hpp"

namespace rasterbench::kernels::testing {
namespace {

/// Every kernel sets these pixels and no others.
template <WedgeShape Shape>
void expect_pixels(const Layout& layout, const Shape& shape, const PixelSet& expected) {
  for (const Variant& variant : all_variants(family_of<Shape>())) {
    TestCanvas canvas(layout);
    variant.draw(canvas.view(), std::vector{shape});
    EXPECT_EQ(canvas.marked(), expected)
        << variant << ", from " << shape.start << " by " << shape.sweep;
  }
}

template <WedgeShape Shape>
void expect_picture(double start, double sweep, const std::vector<std::string>& rows) {
  const int side = static_cast<int>(rows.front().size());
  const int radius = side / 2;
  expect_pixels({side, side}, Shape{{radius, radius}, radius, start, sweep, gray(255)},
                picture(rows));
}

// Worked out in 60-digit arithmetic.
TEST(BoundVector, IsTheRoundedCosineAndSine) {
  const std::vector<std::pair<double, Point>> cases = {
      {0, {1048576, 0}},           {360, {1048576, 0}},    {-90, {0, -1048576}},
      {30, {908093, 524288}},      {45, {741455, 741455}}, {88, {36595, 1047937}},
      {91, {-18300, 1048416}},     {0.1, {1048574, 1830}}, {-0.25, {1048566, -4575}},
      {200.5, {-982172, -367219}}, {1e-5, {1048576, 0}},   {3e-5, {1048576, 1}},
      {1e22, {182083, -1032646}},  {-1e300, {1048576, 0}}};
  for (const auto& [degrees, vector] : cases) EXPECT_EQ(bound_vector(degrees), vector) << degrees;
}

TEST(BoundVector, IsWhatTheKernelsUseAlsoBesideATie) {
  Dice dice(1);
  for (int i = 0; i < 20'000; ++i) {
    const double sine = (dice.between(0, bound_length - 1) + 0.5) / bound_length;
    const double tie = std::asin(sine) * 180 / std::numbers::pi + 90 * dice.between(-8, 8);
    const double degrees = tie + std::ldexp(dice.between(-9, 9), -dice.between(10, 50));
    const auto [quadrant, x, y] = wedge_of(degrees, 1).from;
    ASSERT_EQ(turned({static_cast<int>(x), static_cast<int>(y)}, quadrant), bound_vector(degrees))
        << degrees;
  }
}

TEST(Sector, HalfTurnIsTheRowsBelowAndTheCentreRowFromTheCentreRightward) {
  expect_picture<Sector>(
      0, 180, {".......", ".......", ".......", "...####", "#######", ".#####.", "..###.."});
  expect_picture<Sector>(180, 180, {"..###..", ".#####.", "#######", "###...."});
}

TEST(Sector, HasItsStartButNotItsEnd) {
  expect_picture<Sector>(
      45, 90, {".......", ".......", ".......", ".......", "...##..", "..####.", "..###.."});
  expect_picture<Sector>(
      135, 270, {"..###..", ".#####.", "#######", "#######", "###..##", ".#.....", "......."});
  // Both bounds lie below the centre, so those rows have two spans.
  expect_picture<Sector>(
      91, 357, {"..###..", ".#####.", "#######", "#######", "###.###", ".##.##.", "..#.#.."});
}

TEST(Arc, HasItsStartButNotItsEnd) {
  expect_picture<Arc>(
      0, 90, {".......", ".......", ".......", "......#", "......#", ".....#.", "....#.."});
  expect_picture<Arc>(
      -45, -180, {"..###..", ".#.....", "#......", "#......", "#......", ".#.....", "......."});
}

template <class Shape>
class Wedges : public ::testing::Test {
 protected:
  static constexpr Layout layout = {41, 41};

  static Shape wedge(double start, double sweep) { return {{20, 20}, 20, start, sweep, gray(255)}; }

  static PixelSet whole(const Layout& canvas = layout, Point center = {20, 20}, int radius = 20) {
    using Whole = std::conditional_t<std::same_as<Shape, Arc>, Circle, Disc>;
    return reference_pixels(canvas, Whole{center, radius, gray(255)});
  }

  /// By atan2, for bounds from 0 to 360 on which no pixel lies, but for 0.
  static PixelSet between(double low, double high) {
    PixelSet pixels = whole();
    std::erase_if(pixels, [=](const std::pair<int, int>& pixel) {
      const double angle = std::atan2(pixel.second - 20, pixel.first - 20) * 180 / std::numbers::pi;
      const double degrees = angle < 0 ? angle + 360 : angle;
      return degrees < low || degrees >= high;
    });
    return pixels;
  }
};
using WedgeShapes = ::testing::Types<Arc, Sector>;
TYPED_TEST_SUITE(Wedges, WedgeShapes, );

TYPED_TEST(Wedges, ANarrowOneAcrossAnAxisTilesWithItsNeighbours) {
  std::size_t pixels = 0;
  for (const auto& [low, high] : {std::pair{0, 88}, {88, 91}, {91, 360}}) {
    expect_pixels(this->layout, this->wedge(low, high - low), this->between(low, high));
    pixels += this->between(low, high).size();
  }
  EXPECT_EQ(pixels, this->whole().size());
  EXPECT_EQ(this->between(88, 91).size(), (std::same_as<TypeParam, Arc> ? 1U : 20U));
}

TYPED_TEST(Wedges, WholeTurnsInTheStartChangeNothing) {
  for (const double start : {0.0, -0.0, 360.0, -360.0, 720.0, 360 * 0x1p40, -1e300}) {
    expect_pixels(this->layout, this->wedge(start, 70.5), this->between(0, 70.5));
  }
  expect_pixels(this->layout, this->wedge(1e22, 20), this->between(280, 300));
}

TYPED_TEST(Wedges, ANegativeSweepEndsAtTheStart) {
  expect_pixels(this->layout, this->wedge(200, -130), this->between(70, 200));
  expect_pixels(this->layout, this->wedge(0, -100), this->between(260, 360));
}

TYPED_TEST(Wedges, AFullTurnOrMoreIsWhole) {
  for (const double sweep : {360.0, -360.0, 361.0, 725.0, std::numeric_limits<double>::max()}) {
    for (const double start : {0.0, 33.3, -1e308}) {
      expect_pixels(this->layout, this->wedge(start, sweep), this->whole());
    }
  }
}

TYPED_TEST(Wedges, BoundsThatRoundAlikeHoldNothingOrEverything) {
  for (const double start : {0.0, 45.0, 90.0, 123.4, 180.0, 270.0}) {
    for (const double sweep : {0.0, 1e-7, -1e-7, 5e-324}) {
      expect_pixels(this->layout, this->wedge(start, sweep), {});
    }
    for (const double sweep : {360 - 1e-7, 1e-7 - 360, std::nextafter(360.0, 0.0)}) {
      expect_pixels(this->layout, this->wedge(start, sweep), this->whole());
    }
  }
}

// 2^20·sin θ is one half at 0.0000273207566800520383°.
TYPED_TEST(Wedges, RoundsABoundThatIsAlmostATie) {
  expect_pixels(this->layout, this->wedge(0, 2.732075668005e-5), {});
  expect_pixels(this->layout, this->wedge(0, 2.732075668006e-5), this->between(0, 1));
}

TYPED_TEST(Wedges, TheCentreHasDirectionZero) {
  expect_picture<TypeParam>(0, 1, {"#"});
  expect_picture<TypeParam>(350, 20, {"#"});
  expect_picture<TypeParam>(1, 359, {"."});
  expect_picture<TypeParam>(0, -90, {"."});
}

TYPED_TEST(Wedges, SeededNeighboursSetEveryPixelOnce) {
  Dice dice(2);
  for (int round = 0; round < 40; ++round) {
    const int radius = dice.between(0, 30);
    const Layout canvas = {2 * radius + 1, 2 * radius + 1};
    const double step = std::array{0.001, 0.7, 15.0, -0.013}[static_cast<std::size_t>(round % 4)];
    const double first = dice.between(-50, 50) * (round % 8 < 4 ? 15 : 14.25);
    std::vector<TypeParam> parts;
    for (double start = first; std::abs(start - first) < 360; start += parts.back().sweep) {
      const double left = std::copysign(360, step) - (start - first);
      const double sweep = step * dice.between(0, static_cast<int>(200 / std::abs(step)));
      parts.push_back({{radius, radius},
                       radius,
                       start,
                       std::abs(sweep) < std::abs(left) ? sweep : left,
                       gray(255)});
    }
    const PixelSet whole = this->whole(canvas, {radius, radius}, radius);
    for (const Variant& variant : all_variants(family_of<TypeParam>())) {
      std::multiset<std::pair<int, int>> pixels;
      for (const TypeParam& part : parts) {
        TestCanvas drawn(canvas);
        variant.draw(drawn.view(), std::vector{part});
        pixels.merge(drawn.marked());
      }
      ASSERT_TRUE(std::ranges::equal(pixels, whole)) << variant << ", round " << round;
    }
  }
}

// Each wedge ends on, just before or just after a pixel that the next one then covers or leaves.
TYPED_TEST(Wedges, KernelsAgreeWhereABoundGrazesAPixel) {
  Dice dice(3);
  for (int radius = 1; radius < 1040; radius += radius < 64 || radius > 1020 ? 1 : 29) {
    const int side = std::min(2 * radius + 1, 40);
    const double toward = dice.between(0, 7) * std::numbers::pi / 4 + dice.between(0, 1) * radius;
    const Point rim = {static_cast<int>(radius * std::cos(toward)),
                       static_cast<int>(radius * std::sin(toward))};
    const Layout canvas = {2 * radius + 1, side};
    std::vector<TypeParam> batch(6);
    for (TypeParam& shape : batch) {
      const Point pixel = dice.point_near(rim, 2);
      const double angle = std::atan2(pixel.y, pixel.x) * 180 / std::numbers::pi;
      shape = {{radius, side / 2 - rim.y},
               radius,
               angle + dice.between(-2, 2) * 3e-5,
               dice.between(-359, 359) * 1.0,
               dice.color()};
    }
    for (; !batch.empty(); batch.resize(batch.size() / 3)) {
      ASSERT_TRUE(exact_kernels_agree(canvas, batch)) << radius;
    }
  }
}

TYPED_TEST(Wedges, ReachTheLimits) {
  // Of the column at the largest radius, 0.0005° holds the rows 0 to 4.
  const TypeParam far = {{-max_radius, 1}, max_radius, 0, 0.0005, gray(255)};
  expect_pixels({2, 8}, far, picture({"..", "#.", "#.", "#.", "#.", "#."}));
  for (const int x : {-max_coordinate, 1, max_coordinate}) {
    for (const int y : {-max_coordinate, max_coordinate}) {
      expect_pixels({9, 9}, TypeParam{{x, y}, 3, 10, 300, gray(255)}, {});
    }
  }
}

TYPED_TEST(Wedges, RefuseAnglesThatAreNotFiniteAndDrawNothing) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const std::vector<std::pair<TypeParam, std::string>> cases = {
      {this->wedge(std::nan(""), 90), "at index 299: start is nan, but must be finite"},
      {this->wedge(0, -infinity), "at index 299: sweep is -inf, but must be finite"},
      {{{}, -1, 0, 90}, "at index 299: radius is -1"}};
  for (const auto& [faulty, message] : cases) {
    std::vector batch(300, this->wedge(0, 90));
    batch.back() = faulty;
    for (const Variant& variant : all_variants(family_of<TypeParam>())) {
      TestCanvas canvas(this->layout);
      EXPECT_THAT([&] { variant.draw(canvas.view(), batch); },
                  ::testing::ThrowsMessage<Error>(::testing::HasSubstr(message)));
      EXPECT_TRUE(canvas.marked().empty()) << variant;
    }
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
