#include <gmock/gmock.h>

#include "kernels/families/aa_line/blend.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

using Levels = std::vector<std::vector<int>>;

Levels transposed(const Levels& rows) {
  Levels columns(rows.front().size());
  for (const std::vector<int>& row : rows) {
    for (std::size_t x = 0; x < row.size(); ++x) columns[x].push_back(row[x]);
  }
  return columns;
}

/// Every kernel, in both formats, must give these values in the first channel.
void expect_levels(const std::vector<AaLine>& lines, const Levels& expected) {
  for (const PixelFormat format : pixel_formats) {
    for (const Variant& variant : all_variants(family_of<AaLine>())) {
      TestCanvas canvas(
          {static_cast<int>(expected.front().size()), static_cast<int>(expected.size()), format});
      const CanvasView view = canvas.view();
      variant.draw(view, lines);
      Levels levels;
      for (int y = 0; y < view.height(); ++y) {
        std::vector<int>& row = levels.emplace_back();
        for (int x = 0; x < view.width(); ++x)
          row.push_back(view.row(y)[x * bytes_per_pixel(format)]);
      }
      EXPECT_EQ(levels, expected) << variant << ", " << name_of(format);
    }
  }
}

TEST(AaLines, AreTransposesWhenTheirEndsAre) {
  Levels flat(7, std::vector<int>(10));
  // Sevenths of 255.
  flat[4] = {0, 255, 219, 182, 146, 109, 73, 36, 0, 0};
  flat[5] = {0, 0, 36, 73, 109, 146, 182, 219, 255, 0};
  expect_levels({{{1, 4}, {8, 5}}}, flat);
  expect_levels({{{8, 5}, {1, 4}}}, flat);
  expect_levels({{{4, 1}, {5, 8}}}, transposed(flat));
}

TEST(AaLines, HaveNoGapsAlongTheEdges) {
  const Levels frame = {{255, 255, 255, 255}, {255, 0, 0, 255}, {255, 255, 255, 255}};
  expect_levels({{{0, 0}, {3, 0}}, {{3, 0}, {3, 2}}, {{3, 2}, {0, 2}}, {{0, 2}, {0, 0}}}, frame);
  expect_levels({{{9, 0}, {-9, 0}}, {{3, 9}, {3, -9}}, {{-9, 2}, {9, 2}}, {{0, -9}, {0, 9}}},
                frame);
}

TEST(AaLines, KeepTheFaintSideOfALineJustOutOfView) {
  const Levels entering = {{0, 51, 102, 153, 204, 255}, {0, 0, 0, 0, 0, 0}};
  expect_levels({{{0, -1}, {5, 0}}}, entering);
  expect_levels({{{5, 0}, {0, -1}}}, entering);
  expect_levels({{{-1, 0}, {0, 5}}}, transposed(entering));
  const Levels leaving = {{0, 0, 0, 0, 0, 0}, {255, 204, 153, 102, 51, 0}};
  expect_levels({{{0, 1}, {5, 2}}}, leaving);
  expect_levels({{{2, 5}, {1, 0}}}, transposed(leaving));
}

TEST(AaLines, GiveATieToTheSecondEnd) {
  expect_levels({{{0, 0}, {2, 1}}}, {{255, 127, 0}, {0, 128, 255}});
  expect_levels({{{2, 1}, {0, 0}}}, {{255, 128, 0}, {0, 127, 255}});
  // Half way along the longest line there is, and one 2^31st of a pixel to each side.
  expect_levels({{{-max_coordinate, 0}, {max_coordinate, 1}}}, {{127, 127}, {128, 128}});
  expect_levels({{{max_coordinate, 1}, {-max_coordinate, 0}}}, {{128, 127}, {127, 128}});
}

TEST(AaLines, OfLengthZeroAreOneFullPixel) {
  expect_levels({{{1, 0}, {1, 0}, gray(9)}}, {{0, 9, 0}, {0, 0, 0}});
  expect_levels({{{0, 0}, {0, 0}, gray(9)}}, {{9}});
}

TEST(AaLines, BlendOnceEachAndInOrder) {
  const AaLine light = {{0, 0}, {2, 1}, gray(200)};
  const AaLine dark = {{0, 0}, {2, 1}, gray(40)};
  expect_levels({light}, {{200, 100, 0}, {0, 100, 200}});
  expect_levels({light, light}, {{200, 150, 0}, {0, 150, 200}});
  expect_levels({light, dark}, {{40, 70, 0}, {0, 70, 40}});
  expect_levels({dark, light}, {{200, 110, 0}, {0, 110, 200}});
}

TEST(AaLines, BlendEveryChannelAlike) {
  const std::vector<AaLine> lines = {{{1, 0}, {1, 0}, {10, 250, 0, 100}},
                                     {{0, 0}, {5, 1}, {110, 0, 255, 200}}};
  for (const Variant& variant : all_variants(family_of<AaLine>())) {
    TestCanvas canvas({6, 2, PixelFormat::rgba32});
    variant.draw(canvas.view(), lines);
    // A fifth of the first colour and four fifths of the second.
    EXPECT_EQ(load_pixel<Rgba32>(canvas.view().row(0) + 4), encode<Rgba32>({90, 50, 204, 180}))
        << variant;
  }
}

TEST(AaLines, BlendWithoutDividing) {
  for (std::uint32_t sum = 0; sum <= 255 * 255; ++sum) {
    ASSERT_EQ((sum + 128) * 257 >> 16, (sum + 127) / 255);
  }
  EXPECT_EQ(blend(Rgba32{0xFF00FF00}, Rgba32{0xFFFF0000}, 1), 0xFF01FE00);
}

TEST(AaLines, CountOnlyPixelsWithWeight) {
  int pixels = 0;
  cover(AaLine{{1, 4}, {8, 5}}, {0, 0, 20, 20},
        [&](int, int left, int right) { pixels += right - left; });
  EXPECT_EQ(pixels, 14);
}

TEST(AaLines, AreBlendedOnceWhereverBandsMeet) {
  Dice dice(1);
  for (const PixelFormat format : pixel_formats) {
    const Layout layout = {40, 24, format};
    std::vector<AaLine> lines;
    for (int y = -1; y <= layout.height; ++y) {
      lines.push_back({{-3, y}, {44, y + 1}, dice.color()});
      lines.push_back({{41, y}, {-2, y - 1}, dice.color()});
      lines.push_back({{y, -2}, {y + 7, 27}, dice.color()});
    }
    const TestCanvas expected = drawn_by_reference(TestCanvas(layout), lines);
    for (const Isa isa : supported_isas()) {
      for (const int threads : {2, 3, 12}) {
        TestCanvas canvas(layout);
        draw(canvas.view(), lines, {.kernel = "tiles", .isa = isa, .threads = threads});
        EXPECT_TRUE(canvas.matches(expected)) << to_string(isa) << " on " << threads;
      }
    }
  }
}

TEST(AaLines, MatchTheReferenceAtEverySmallSlope) {
  const Layout layout = {67, 67};
  for (int x = 0; x < layout.width; ++x) {
    std::vector<AaLine> fan;
    for (int y = x % 5; y < layout.height; y += 5) fan.push_back({{33, 33}, {x, y}});
    ASSERT_TRUE(exact_kernels_agree(layout, fan)) << x;
  }
}

TEST(AaLines, AlongAxesAndDiagonalsKeepTheirPlaceInTheOrder) {
  Dice dice(3);
  std::vector<AaLine> star;
  for (const int x : {-100, -31, 0, 100}) {
    for (const int y : {-100, 0, 17, 100})
      star.push_back({{70 - x, 60 - y}, {70 + x, 60 + y}, dice.color()});
  }
  for (const PixelFormat format : pixel_formats)
    EXPECT_TRUE(exact_kernels_agree({150, 140, format}, star));
}

// Each kernel changes its arithmetic at one of these lengths, and errs most at the far end.
TEST(AaLines, StayExactAtTheLimitsOfEachPrecision) {
  Dice dice(2);
  for (const int n : {8190, 8191, 8192, 16'382, 16'383, 16'384, 65'534, 65'535, 65'536}) {
    for (int round = 0; round < 12; ++round) {
      const int d = round < 2 ? n - 1 - round : dice.between(1, n);
      ASSERT_TRUE(
          exact_kernels_agree({300, 300}, std::vector{AaLine{{299 - n, 299 - d}, {299, 299}}}))
          << n << " by " << d;
    }
    const AaLine along = {{max_canvas_side - 1 - n, 0}, {max_canvas_side - 1, 3}};
    ASSERT_TRUE(exact_kernels_agree({max_canvas_side, 4}, std::vector{along})) << n;
  }
}

TEST(AaLines, PastTheLimitsAreRefused) {
  const std::vector<AaLine> lines = {{{0, 0}, {1, 1}}, {{0, 0}, {max_coordinate + 1, 0}}};
  for (const Variant& variant : all_variants(family_of<AaLine>())) {
    TestCanvas canvas({4, 4});
    EXPECT_THAT([&] { variant.draw(canvas.view(), lines); },
                ::testing::ThrowsMessage<Error>(::testing::HasSubstr("to.x")));
    EXPECT_TRUE(canvas.marked().empty()) << variant;
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
