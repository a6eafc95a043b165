#include <gtest/gtest.h>

#include "kernels/families/line/dda_fixed.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

TEST(LineRule, SendsATieTowardTheSecondEnd) {
  EXPECT_EQ(reference_pixels({5, 2}, Line{{0, 0}, {4, 1}}), picture({"##...", "..###"}));
  EXPECT_EQ(reference_pixels({5, 2}, Line{{4, 1}, {0, 0}}), picture({"###..", "...##"}));
  EXPECT_EQ(reference_pixels({2, 3}, Line{{1, 0}, {0, 2}}), picture({".#", "#.", "#."}));
}

TEST(LineRule, DrawsOnePixelForLengthZero) {
  EXPECT_EQ(reference_pixels({3, 2}, Line{{2, 1}, {2, 1}}), picture({"...", "..#"}));
}

TEST(LineKernels, DrawEveryLineOfAGridThatOverhangsTheCanvas) {
  std::vector<Point> grid;
  for (int y = -3; y < 9; ++y) {
    for (int x = -3; x < 10; ++x) grid.push_back({x, y});
  }
  for (const PixelFormat format : pixel_formats) {
    const TestCanvas blank({7, 6, format, 3});
    for (const Point from : grid) {
      for (const Point to : grid) {
        ASSERT_TRUE(exact_kernels_agree(blank, std::vector{Line{from, to}}))
            << "line " << from.x << " " << from.y << " " << to.x << " " << to.y;
      }
    }
  }
}

// Fixed point has least room to spare on the longest lines that each width takes.
TEST(LineKernels, StayExactAtTheLengthsWherePrecisionChanges) {
  Dice dice(1);
  const Layout layout = {max_canvas_side, 24};
  for (const int length : {4095, 8190, 8191, 8192, 32'767, 46'340, 46'341, 65'535}) {
    std::vector<Line> lines;
    for (int i = 0; i < 4; ++i) {
      const int x = std::min(0, max_canvas_side - length);
      lines.push_back({{x, dice.between(0, 23)}, {x + length, dice.between(0, 23)}, dice.color()});
    }
    EXPECT_TRUE(exact_kernels_agree(layout, lines)) << length;
  }
}

TEST(LineKernels, StayExactAtTheFarEndOfLongLinesOfAnySlope) {
  Dice dice(2);
  for (const int length : {8191, 46'340}) {
    for (int round = 0; round < 200; ++round) {
      const Line line = {{63 - length, 63 - dice.between(0, length)}, {63, 63}};
      ASSERT_TRUE(exact_kernels_agree({64, 64}, std::vector{line})) << line.from.y;
    }
  }
}

TEST(FixedPointDda, StaysExactWithTheIntegersOfA32BitCpu) {
  // 16.16 serves up to 180. At 300 it would set wrong pixels.
  for (const int n : {179, 180, 181, 300}) {
    for (int d = 0; d <= n; ++d) {
      const auto side = static_cast<std::size_t>(n) + 1;
      std::vector<Gray8> pixels(side * side);
      const Surface<Gray8> surface{pixels.data(), n + 1, {0, 0, n + 1, n + 1}};
      const Walk<std::int32_t> walk = whole_walk<std::int32_t>({{0, 0}, {n, d}});
      FixedPointDdaLine::walk(walk, SurfaceStepper<Gray8>(surface, walk, 1));
      for (int i = 0; i <= n; ++i) {
        ASSERT_EQ(surface.get(i, (2 * i * d + n) / (2 * n)), 1) << n << " by " << d;
      }
    }
  }
}

TEST(LineKernels, CrossTheWholeCoordinateRange) {
  constexpr int far = max_coordinate;
  const Line diagonal = {{-far, -far}, {far, far}};
  EXPECT_EQ(reference_pixels({3, 3}, diagonal), picture({"#..", ".#.", "..#"}));
  const std::vector<Line> lines = {diagonal,
                                   {{far, far - 9}, {-far, -far + 40}, gray(1)},
                                   {{5, far}, {9, -far}, gray(2)},
                                   {{-far, 20}, {far, 21}, gray(3)},
                                   {{far, far}, {far, far}, gray(4)},
                                   {{-far, -far}, {-far, -far}, gray(5)}};
  EXPECT_TRUE(exact_kernels_agree({40, 40}, lines));
}

TEST(LineKernels, ConvertColorsToGrayAlike) {
  Dice dice(3);
  const Layout layout = {500, 400};
  std::vector<Line> points;
  for (int y = 0; y < layout.height; ++y) {
    for (int x = 0; x < layout.width; ++x) points.push_back({{x, y}, {x, y}, dice.color()});
  }
  EXPECT_TRUE(exact_kernels_agree(layout, points));
}

TEST(Line, DrawsAFewNearlyVerticalLinesAtAStrideThatCrowdsTheCache) {
  for (const Layout& layout : {Layout{512, 300}, Layout{384, 300, PixelFormat::rgba32}}) {
    const std::vector<Line> lines = {{{100, 320}, {109, -10}, gray(200)},
                                     {{104, 3}, {104, 290}, gray(100)},
                                     {{0, 0}, {300, 150}, gray(50)}};
    EXPECT_TRUE(exact_kernels_agree(layout, lines));
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
