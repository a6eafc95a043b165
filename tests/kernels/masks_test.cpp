// Runs of one colour. A run hides its own mistakes where its primitives overlap, so most batches
// here are sparse. Their plans are forced, since the planner would not mark so little.

#include <gmock/gmock.h>

#include "kernels/core/memory.hpp"
#include "kernels/families/conic/conic.hpp"
#include "kernels/families/line/line.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/color_runs.hpp"
#include "kernels/simd/masks/planes.hpp"
#include "tests/kernels/forced_plans.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

constexpr Color run_color = {200, 90, 30, 140};

template <FamilyMember P>
std::vector<P> in_one_color(std::vector<P> batch, Color color = run_color) {
  for (P& primitive : batch) primitive.color = color;
  return batch;
}

bool planes_are_empty(const Layout& layout, int count) {
  const std::size_t bytes =
      plane_bytes_for(layout.width, layout.height) * static_cast<std::size_t>(count);
  const std::span zeros(thread_scratch(ScratchUse::zeros, bytes).memory, bytes);
  return std::count(zeros.begin(), zeros.end(), 0) == std::ssize(zeros);
}

/// On every instruction set. What marking leaves behind would spoil a later call, so it fails too.
template <FamilyMember P>
::testing::AssertionResult masks_agree(const Layout& layout, const std::vector<P>& batch,
                                       const Tiling& tiling = {}, std::size_t shortest_run = 1) {
  const TestCanvas start(layout);
  const TestCanvas expected = drawn_by_reference(start, batch);
  const Plan plan = {Loop::masks, tiling, 0, shortest_run};
  for (const Isa isa : supported_isas()) {
    TestCanvas canvas = start;
    family_of<P>().planning->draw(canvas.view(), Batch(std::span(batch)), {isa, tiling.threads},
                                  plan);
    if (auto result = canvas.matches(expected); !result)
      return result << ", by " << describe(plan) << " with " << to_string(isa);
  }
  if (planes_are_empty(layout, tiling.threads)) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << "marks were left in the planes";
}

template <class P>
class EveryMarkedFamily : public ::testing::Test {};
using MarkedShapes = ::testing::Types<Line, Circle, Ellipse>;
TYPED_TEST_SUITE(EveryMarkedFamily, MarkedShapes, );

TYPED_TEST(EveryMarkedFamily, MatchesTheReferenceAtEverySize) {
  ShapeMaker maker(31);
  for (const PixelFormat format : pixel_formats) {
    for (const int size : {1, 4, 15, 40, 150, 700, 3000, 12'000, max_coordinate}) {
      const Layout layout = {311, 197, format};
      for (const int count : {1, 7, 19}) {
        ASSERT_TRUE(masks_agree(layout, in_one_color(maker.batch<TypeParam>(count, layout, size))))
            << size;
      }
    }
  }
}

TYPED_TEST(EveryMarkedFamily, HandlesAnyWidthStrideAndAlignment) {
  ShapeMaker maker(32);
  Dice dice(33);
  for (const PixelFormat format : pixel_formats) {
    for (const int width : {1, 3, 15, 16, 17, 31, 33, 63, 64, 65, 130, 2047, 2049, 2120}) {
      const Layout layout = {width, dice.between(1, 80), format, dice.between(0, 9),
                             dice.between(0, 63)};
      const auto batch = maker.batch<TypeParam>(3 + width / 8, layout, 40);
      ASSERT_TRUE(masks_agree(layout, in_one_color(batch))) << width;
    }
  }
}

TYPED_TEST(EveryMarkedFamily, IsClippedOnTheWidestAndTallestCanvas) {
  for (const Layout& layout : {Layout{max_canvas_side, 9}, Layout{9, max_canvas_side}}) {
    for (const Point corner : {Point{}, Point{layout.width - 9, layout.height - 9}}) {
      ShapeMaker maker(34, corner);
      ASSERT_TRUE(masks_agree(layout, in_one_color(maker.batch<TypeParam>(5, {9, 9}, 90))));
    }
  }
}

TYPED_TEST(EveryMarkedFamily, KeepsTheOrderOfRunsOfAnyLengthInEveryTiling) {
  ShapeMaker maker(35);
  Dice dice(36);
  const Layout layout = {700, 500, PixelFormat::rgba32};
  std::vector<TypeParam> batch;
  for (const int length : {600, 1, 1, 31, 33, 256, 2, 257, 511, 40}) {
    const auto run = in_one_color(maker.batch<TypeParam>(length, layout, 25), dice.color());
    batch.insert(batch.end(), run.begin(), run.end());
  }
  for (const Tiling& tiling : {Tiling{}, Tiling{3, 1}, Tiling{1, 4}, Tiling{2, 25, 20}}) {
    for (const std::size_t shortest_run : {1U, 33U, 300U}) {
      EXPECT_TRUE(masks_agree(layout, batch, tiling, shortest_run)) << shortest_run;
    }
  }
}

TYPED_TEST(EveryMarkedFamily, IsMarkedByAutoAndMasksWhereItIsDense) {
  const Layout layout = {256, 256};
  const auto batch = in_one_color(ShapeMaker(37).batch<TypeParam>(2000, layout, 60));
  TestCanvas canvas(layout);
  for (const char* const name : {"auto", "masks"}) {
    const Kernel& kernel = find_kernel(family_of<TypeParam>(), name);
    EXPECT_EQ(kernel.plan(canvas.view(), Batch(std::span(batch)), {supported_isas().back()}).loop,
              Loop::masks);
  }
  EXPECT_TRUE(exact_kernels_agree(layout, batch));
}

TYPED_TEST(EveryMarkedFamily, IsNotMarkedWhereItWouldPayForAWholeCanvas) {
  const Layout layout = {1500, 1500};
  TestCanvas canvas(layout);
  const auto batch = in_one_color(ShapeMaker(38).batch<TypeParam>(40, layout, 9));
  for (const char* const name : {"auto", "masks"}) {
    const Kernel& kernel = find_kernel(family_of<TypeParam>(), name);
    EXPECT_NE(kernel.plan(canvas.view(), Batch(std::span(batch)), {supported_isas().back()}).loop,
              Loop::masks);
  }
}

TEST(Masks, LeaveTheCanvasUntouchedForAFaultInAnyRun) {
  const Layout layout = {64, 64};
  for (const std::size_t index : {0U, 255U, 256U, 999U}) {
    std::vector<Line> lines(1000, {{1, 1}, {50, 30}, run_color});
    std::fill_n(lines.begin(), 300, Line{{9, 1}, {9, 30}, gray(7)});
    lines[index].to.y = max_coordinate + 1;
    TestCanvas canvas(layout);
    EXPECT_THAT(error_of([&] { draw(canvas.view(), lines, {.kernel = "masks"}); }),
                ::testing::HasSubstr("index " + std::to_string(index)));
    EXPECT_TRUE(canvas.matches(TestCanvas(layout)));
  }
}

TEST(Masks, DrawEveryShortLineFromEveryPlaceInAStrip) {
  constexpr int reach = 19;
  constexpr int pitch = 49;  // One more than a multiple of eight.
  for (int dy = -reach; dy <= reach; ++dy) {
    std::vector<Line> lines;
    for (int dx = -reach; dx <= reach; ++dx) {
      for (int place = 0; place < 8; ++place) {
        const Point from = {reach + (dx + reach) * 40 + place, reach + place * pitch};
        lines.push_back({from, {from.x + dx, from.y + dy}, run_color});
      }
    }
    ASSERT_TRUE(masks_agree({1610, 8 * pitch}, lines)) << dy;
  }
}

// Those are the lengths at which a slope's rounding comes closest to moving a pixel.
TEST(Masks, DrawLinesOnEitherSideOfEachChangeOfMethod) {
  Dice dice(39);
  for (const int length : {110, 111, 112, 113, 1398, 1399, 1400, 8191, 8192}) {
    for (int round = 0; round < 6; ++round) {
      const int rise = dice.between(0, std::min(length, 200));
      const Point left = {dice.between(0, 7), 0};
      const Point right = {left.x + length, rise};
      ASSERT_TRUE(masks_agree(
          {length + 8, 2 * rise + 2},
          in_one_color<Line>({{left, right}, {{right.x, 2 * rise + 1}, {left.x, rise + 1}}})))
          << length << " by " << rise;
    }
  }
}

/// Across columns -3 to 332, with a gap now and then.
std::vector<Line> random_plot(Dice& dice, int most_in_column, int jump) {
  std::vector<Line> lines;
  int y = 150;
  for (int x = -3; x < 333; ++x) {
    for (int count = dice.between(1, most_in_column); count > 0; --count) {
      if (dice.between(0, 59) == 0) y = dice.between(-50, 350);
      const int next = jump == max_coordinate
                           ? dice.between(-1, 1) * jump
                           : std::clamp(y + dice.between(-jump, jump), -200, 500);
      lines.push_back({{x, y}, {count == 1 ? x + 1 : x, next}, run_color});
      y = next;
    }
  }
  return lines;
}

TEST(Masks, DrawAPlotOfAnyDensityAndHeightWithGapsInIt) {
  Dice dice(40);
  for (const int most_in_column : {1, 3, 40}) {
    for (const int jump : {1, 9, 170, max_coordinate}) {
      const std::vector<Line> lines = random_plot(dice, most_in_column, jump);
      EXPECT_TRUE(masks_agree({330, 300}, lines)) << most_in_column << " " << jump;
      EXPECT_TRUE(masks_agree({330, 300}, lines, {1, 3})) << most_in_column << " " << jump;
    }
  }
}

TEST(Masks, DrawEveryRadiusFromEveryPlaceInAStrip) {
  for (int radius = 0; radius <= 135; ++radius) {
    std::vector<Circle> circles;
    const int pitch = (2 * radius / 8 + 1) * 8 + 1;
    circles.reserve(8);
    for (int i = 0; i < 8; ++i)
      circles.push_back({{radius + i * pitch, radius + i}, radius, run_color});
    ASSERT_TRUE(masks_agree({8 * pitch, 2 * radius + 8}, circles)) << radius;
  }
}

TEST(Masks, DrawEveryLargeRadiusAndEveryPairOfAxesWhereTheirPartsMeet) {
  // The slope is 1 at (a², b²)/√(a² + b²), and the canvas is a window round that place.
  const auto window_of = [](int a, int b) {
    const double scale = 1 / std::hypot(a, b);
    return Point{12 - static_cast<int>(a * scale * a), 12 - static_cast<int>(b * scale * b)};
  };
  for (int radius = 13; radius <= 1030; ++radius) {
    ASSERT_TRUE(masks_agree({24, 24}, std::vector<Circle>{{window_of(radius, radius), radius}}))
        << radius;
  }
  Dice dice(41);
  for (int pair = 0; pair < 4000; ++pair) {
    const int a = pair < 3000 ? 1 + pair / 50 : dice.between(1, 1000);
    const int b = pair < 3000 ? 1 + pair % 50 : dice.between(1, pair % 2 == 0 ? 20 : 1000);
    ASSERT_TRUE(masks_agree({24, 24}, std::vector<Ellipse>{{window_of(a, b), a, b}}))
        << a << " by " << b;
  }
}

TEST(Masks, StayWithinTheirMemoryOnTheLargestCanvas) {
  EXPECT_TRUE(planes_fit(5120, 2880, 1));
  EXPECT_FALSE(planes_fit(5120, 2880, 5));
  std::uint8_t unused = 0;
  const CanvasView canvas(&unused, max_canvas_side, max_canvas_side, PixelFormat::gray8);
  const auto lines = in_one_color(ShapeMaker(42).batch<Line>(200'000, {32'768, 32'768}, 8000));
  const Plan plan = find_kernel(family_of<Line>(), "masks")
                        .plan(canvas, Batch(std::span(lines)), {supported_isas().back()});
  ASSERT_EQ(plan.loop, Loop::masks);
  EXPECT_TRUE(planes_fit(max_canvas_side, max_canvas_side / plan.tiling.bands, 1));
}

TEST(ColorRuns, AreEstimatedWithinAnEighthFromAFewProbes) {
  for (const std::size_t length : {1U, 2U, 40U, 1000U, 30'000U}) {
    std::vector<Line> lines(30'000);
    for (std::size_t i = 0; i < lines.size(); ++i)
      lines[i].color = std::bit_cast<Color>(static_cast<std::uint32_t>(i / length));
    const std::size_t estimate = usual_run_length<Line>(lines);
    EXPECT_LE(estimate, length);
    EXPECT_GE(estimate, length - length / 8);
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
