// Every loop in every kind of tiling, which the planner would choose only for large batches.

#include <gtest/gtest.h>

#include "tests/fuzz/check_kernels.hpp"
#include "tests/kernels/forced_plans.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

/// Starts from noise, so that a pixel which a copy loses or moves shows.
template <FamilyMember P>
::testing::AssertionResult loops_agree(const Layout& layout, const std::vector<P>& batch,
                                       const Tiling& tiling) {
  TestCanvas start(layout);
  Dice dice(1);
  for (int y = 0; y < layout.height; ++y) {
    std::generate_n(start.view().row(y), layout.width * bytes_per_pixel(layout.format),
                    [&] { return dice.color().r; });
  }
  const TestCanvas expected = drawn_by_reference(start, batch);
  const Isa isa = supported_isas().back();
  for (const Loop loop : family_of<P>().planning->loops(layout.format, isa)) {
    TestCanvas canvas = start;
    family_of<P>().planning->draw(canvas.view(), Batch(std::span(batch)), {isa, tiling.threads},
                                  {loop, tiling});
    if (auto result = canvas.matches(expected); !result)
      return result << ", by " << describe({loop, tiling});
  }
  return ::testing::AssertionSuccess();
}

template <class P>
class EveryLoop : public ::testing::Test {};
TYPED_TEST_SUITE(EveryLoop, PlannedShapes, );

TYPED_TEST(EveryLoop, MatchesTheReferenceInEveryKindOfTiling) {
  ShapeMaker maker(21);
  const Layout layout = {133, 150, PixelFormat::gray8, 3, 5};
  std::vector<TypeParam> batch;
  for (const int size : {12, 90, 5, 300}) {
    const auto some = maker.batch<TypeParam>(size > 50 ? 20 : 300, layout, size);
    batch.insert(batch.end(), some.begin(), some.end());
  }
  for (const Tiling& tiling : {Tiling{}, Tiling{2, 3}, Tiling{1, 8, 20}, Tiling{2, 5, 0, 100, 2},
                               Tiling{.threads = 7, .bands = 11, .zones = 3}}) {
    EXPECT_TRUE(loops_agree(layout, batch, tiling));
  }
}

TEST(Blocks, HandTheRestOfABandToSimdAfterAPrimitiveThatSuitsNoLane) {
  ShapeMaker maker(22);
  const Layout layout = {70, 60};
  auto lines = maker.batch<Line>(600, layout, 40);
  lines[300] = {{-100'000, 20}, {100'000, 40}};
  EXPECT_TRUE(loops_agree(layout, lines, {1, 2}));
  auto circles = maker.batch<Circle>(100, layout, 40);
  circles[50] = {{30, 2030}, 2000};
  EXPECT_TRUE(loops_agree(layout, circles, {1, 2}));
}

// Zero axes, which end the block layout, are left to the next test.
TEST(EllipseLoops, DrawEveryPairOfAxesAtEveryPlaceInABlock) {
  constexpr int most = 48;
  for (int a = 1; a <= most; ++a) {
    for (int b = 1; b <= most; ++b) {
      // Side by side, each one pixel further into its block both ways.
      std::vector<Ellipse> batch;
      const int pitch = (2 * a / 8 + 1) * 8 + 1;
      batch.reserve(8);
      for (int i = 0; i < 8; ++i) batch.push_back({{a + i * pitch, b + i}, a, b});
      ASSERT_TRUE(loops_agree({8 * pitch, 2 * b + 8}, batch, {})) << a << " by " << b;
    }
  }
}

TEST(EllipseLoops, DrawFlatAndHugeEllipsesNearTheirTips) {
  for (const int a : {0, 300, 4095, 70'000, max_radius}) {
    for (const int b : {0, 1, 2, 9, 40}) {
      ASSERT_TRUE(loops_agree({90, 90}, std::vector<Ellipse>{{{80 - a, 45}, a, b}}, {}))
          << a << " by " << b;
      ASSERT_TRUE(loops_agree({90, 90}, std::vector<Ellipse>{{{45, 10 + a}, b, a}}, {}))
          << b << " by " << a;
    }
  }
}

TEST(KernelFuzzer, FindsNothingInRandomBytesForAnyFamily) {
  ASSERT_EQ(kernel_checks.size(), families().size());
  Dice dice(23);
  for (std::size_t round = 0; round < 10 * kernel_checks.size(); ++round) {
    std::vector<std::uint8_t> bytes(300);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(dice.between(0, 255));
    bytes.front() = static_cast<std::uint8_t>(round);
    ASSERT_EQ(kernel_fault(bytes), "") << round;
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
