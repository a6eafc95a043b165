#include <gtest/gtest.h>

#include <limits>

#include "kernels/core/observer.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

constexpr int largest_exhaustive_axis = 128;

TEST(EllipseRule, GivesPicturesWorkedOutByHand) {
  EXPECT_EQ(reference_pixels({9, 5}, Ellipse{{4, 2}, 4, 2}),
            picture({"..#####..", ".#.....#.", "#.......#", ".#.....#.", "..#####.."}));
  EXPECT_EQ(reference_pixels({9, 5}, FilledEllipse{{4, 2}, 4, 2}),
            picture({"..#####..", ".#######.", "#########", ".#######.", "..#####.."}));
  EXPECT_EQ(reference_pixels({17, 3}, Ellipse{{8, 1}, 8, 1}),
            picture({"..#############..", "##.............##", "..#############.."}));
}

TEST(EllipseRule, IsAStraightRunWhenARadiusIsZero) {
  EXPECT_EQ(reference_pixels({5, 3}, Ellipse{{2, 1}, 2, 0}), picture({".....", "#####", "....."}));
  EXPECT_EQ(reference_pixels({3, 3}, FilledEllipse{{1, 1}, 0, 1}), picture({".#.", ".#.", ".#."}));
}

template <class P>
class OvalKernels : public ::testing::Test {};
using OvalShapes = ::testing::Types<Ellipse, FilledEllipse>;
TYPED_TEST_SUITE(OvalKernels, OvalShapes, );

TYPED_TEST(OvalKernels, DrawEveryPairOfAxesWhole) {
  for (int a = 0; a <= largest_exhaustive_axis; ++a) {
    for (int b = 0; b <= largest_exhaustive_axis; ++b) {
      const std::vector shape = {TypeParam{{a + 1, b + 1}, a, b}};
      ASSERT_TRUE(exact_kernels_agree({2 * a + 3, 2 * b + 3}, shape)) << a << "x" << b;
      if (std::max(a, b) > 32 && (a + 3 * b) % 31 != 0) continue;
      ASSERT_TRUE(exact_kernels_agree({2 * a + 3, 2 * b + 3, PixelFormat::rgba32}, shape))
          << a << "x" << b;
    }
  }
}

// A small shape is read from one table when it is alone, and from another when it is not.
TYPED_TEST(OvalKernels, DrawEveryPairOfSmallAxesInABatch) {
  for (int a = 0; a <= 16; ++a) {
    for (int b = 0; b <= 16; ++b) {
      const std::vector shapes = {TypeParam{{17, 17}, a, b}, TypeParam{{52, 17}, b, a}};
      for (const PixelFormat format : pixel_formats)
        ASSERT_TRUE(exact_kernels_agree({70, 35, format}, shapes)) << a << "x" << b;
    }
  }
}

TYPED_TEST(OvalKernels, StayExactWhenLargeOrVeryFlat) {
  const std::vector<Point> axes = {{4095, 1},
                                   {4095, 4094},
                                   {4096, 37},
                                   {30'000, 2},
                                   {max_radius, 0},
                                   {max_radius, 1},
                                   {max_radius, max_radius - 1}};
  for (const Point pair : axes) {
    for (const auto& [a, b] : {std::pair(pair.x, pair.y), std::pair(pair.y, pair.x)}) {
      // Each tip, and a point between them, in a window of its own.
      const std::vector<TypeParam> shapes = {
          {{60 - a * 3 / 5, 60 - b * 4 / 5}, a, b, gray(1)},
          {{40 - a, 20}, a, b, gray(2)},
          {{20, 70 + b}, a, b, gray(3)},
      };
      for (const TypeParam& shape : shapes) {
        ASSERT_TRUE(exact_kernels_agree({90, 90}, std::vector{shape})) << a << "x" << b;
      }
    }
  }
}

/// A quadrant about the origin, which has one run of pixels in each row.
class Quadrant final : public Observer {
 public:
  explicit Quadrant(const Ellipse& ellipse)
      : box_{0, 0, ellipse.radius_x + 1, ellipse.radius_y + 1},
        rows_(static_cast<std::size_t>(box_.bottom),
              Rect{std::numeric_limits<int>::max(), 0, 0, 1}) {}

  void plot(int x, int y) override {
    ASSERT_TRUE(box_.contains(x, y)) << x << ", " << y;
    Rect& run = rows_[static_cast<std::size_t>(y)];
    run.left = std::min(run.left, x);
    run.right = std::max(run.right, x + 1);
  }

  [[nodiscard]] const Rect& box() const { return box_; }

  /// How many of these pixels have none of the other's within `reach`.
  [[nodiscard]] int farther_than(int reach, const Quadrant& other) const {
    int count = 0;
    for (int y = 0; y < box_.bottom; ++y) {
      for (int x = row(y).left; x < row(y).right; ++x) count += other.reaches(x, y, reach) ? 0 : 1;
    }
    return count;
  }

 private:
  [[nodiscard]] const Rect& row(int y) const { return rows_[static_cast<std::size_t>(y)]; }

  [[nodiscard]] bool reaches(int x, int y, int reach) const {
    for (int v = std::max(y - reach, 0); v < std::min(y + reach + 1, box_.bottom); ++v) {
      if (row(v).grown(reach).contains(x, 0)) return true;
    }
    return false;
  }

  Rect box_;
  std::vector<Rect> rows_;
};

/// How many pixels of a quadrant only the midpoint kernel or only the rule has. Checks the bound.
int midpoint_differences(int a, int b) {
  const std::vector ellipse = {Ellipse{{0, 0}, a, b}};
  const Batch batch{std::span(ellipse)};
  const Kernel& midpoint = find_kernel(batch.family(), "midpoint");
  Quadrant stepped(ellipse[0]);
  midpoint.trace(batch, stepped);
  Quadrant rule(ellipse[0]);
  cover(ellipse[0], rule.box(), [&rule](int y, int x, int /*right*/) { rule.plot(x, y); });

  const int bound = midpoint.bound(batch, rule.box());
  EXPECT_EQ(bound, 1);
  EXPECT_EQ(stepped.farther_than(bound, rule) + rule.farther_than(bound, stepped), 0)
      << a << "x" << b;
  return stepped.farther_than(0, rule) + rule.farther_than(0, stepped);
}

// The counts come from evaluating the ellipse's equation afresh at each midpoint, in big integers.
TEST(MidpointEllipseKernel, DiffersFromTheRuleForThreePercentOfAxes) {
  int ellipses = 0;
  int pixels = 0;
  for (int a = 0; a <= largest_exhaustive_axis; ++a) {
    for (int b = 0; b <= largest_exhaustive_axis; ++b) {
      const int differences = midpoint_differences(a, b);
      ellipses += differences > 0 ? 1 : 0;
      pixels += differences;
    }
  }
  EXPECT_EQ(ellipses, 517);
  EXPECT_EQ(pixels, 2981);
}

TEST(MidpointEllipseKernel, KeepsItsBoundWhenLargeOrVeryFlat) {
  for (const int other : {0, 1, 2, 724, 300'001, max_radius}) {
    midpoint_differences(max_radius, other);
    midpoint_differences(other, max_radius);
  }
  Dice dice(1);
  for (int round = 0; round < 200; ++round) {
    const int a = dice.between(0, 1 << dice.between(1, 13));
    midpoint_differences(a, dice.between(0, 1 << dice.between(1, 13)));
  }
}

TEST(MidpointEllipseKernel, CompletesTheTipsOfFlatEllipses) {
  for (const int a : {8, 59, 1000}) EXPECT_EQ(midpoint_differences(a, 1), 0) << a;
}

}  // namespace
}  // namespace rasterbench::kernels::testing
