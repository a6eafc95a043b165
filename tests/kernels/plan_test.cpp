#include "kernels/tiles/plan.hpp"

#include <gtest/gtest.h>

#include "kernels/line/line.hpp"
#include "kernels/tiles/caches.hpp"
#include "kernels/tiles/survey.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

constexpr Costs stroke_costs = {
    .coverage = Coverage::stroke, .set_up = 3, .step = 0.2F, .survey = 2, .cut = 8};

Load load_of(const CanvasView& canvas, const std::vector<Line>& lines) {
  return estimate_load(canvas, std::span(lines), Coverage::stroke);
}

TilePlan automatic_plan(const CanvasView& canvas, const std::vector<Line>& lines, int threads) {
  const Load load = load_of(canvas, lines);
  const Execution execution = {Isa::avx2, threads};
  return plan_threads_and_bands({stroke_costs, load, canvas, execution}).value();
}

TEST(Planner, MeasuresOnlyTheVisiblePartOfAnArea) {
  TestCanvas canvas({128, 100, PixelFormat::rgba32});
  // 32 columns and 10 rows show: each row has a cache line, and two more for 128 bytes across.
  Load load;
  load.add({{-500, 90, 32, 400}}, {}, Coverage::area, canvas.view(), 1);
  EXPECT_FLOAT_EQ(load.steps, 10);
  EXPECT_FLOAT_EQ(load.cache_lines, 30);
}

TEST(Planner, ExpectsAsMuchOfAStrokeToShowAsOfItsBox) {
  TestCanvas canvas({128, 100, PixelFormat::rgba32});
  // An eighth of the 256 by 80 box shows, which stands for 32 columns and 10 rows of the line.
  const Load load = load_of(canvas.view(), {Line{{-192, 60}, {63, 139}}});
  EXPECT_FLOAT_EQ(load.steps, 32);
  EXPECT_FLOAT_EQ(load.cache_lines, 12);
  // Bands go by rows alone, so all 40 visible ones count for cutting.
  EXPECT_FLOAT_EQ(load.part_rows, 40);
}

TEST(Planner, WeighsItsSamplesToTheSizeOfTheBatch) {
  TestCanvas canvas({100, 100});
  for (const std::size_t size : {0U, 1U, 2U, 11U, 19U, 300U, 5001U}) {
    const std::vector<Line> lines(size, Line{{0, 0}, {9, 0}});
    EXPECT_NEAR(load_of(canvas.view(), lines).steps, 10 * static_cast<double>(size), 0.1) << size;
  }
}

TEST(Planner, ExpectsFewerMissesFromStrokesThatFollowEachOther) {
  TestCanvas canvas({1000, 1000});
  std::vector<Line> joined;
  std::vector<Line> scattered;
  for (int i = 0; i < 6400; ++i) {
    const int y = i / 10;
    const int far_y = (y + i % 2 * 500) % 990;
    joined.push_back({{7, y}, {7, y + 4}});
    scattered.push_back({{7, far_y}, {7, far_y + 4}});
  }
  const Load apart = load_of(canvas.view(), scattered);
  EXPECT_FLOAT_EQ(apart.fresh_lines, apart.cache_lines);
  EXPECT_LT(load_of(canvas.view(), joined).fresh_lines, apart.fresh_lines / 2);
}

TEST(Planner, ChargesEachLevelForTheShareThatItCannotHold) {
  constexpr Caches caches = {{{{100, 1}, {1000, 10}, {10'000, 100}}}};
  EXPECT_FLOAT_EQ(caches.miss_cost(100), 0);
  EXPECT_FLOAT_EQ(caches.miss_cost(200), 0.5F);
  EXPECT_FLOAT_EQ(caches.miss_cost(2000), 0.95F + 5);
}

TEST(Planner, ChargesForAColumnOnlyWhenItOverflowsItsSets) {
  constexpr Caches caches = {.levels = {}, .ways = 8, .worst_conflict = 2};
  // Rows 4,096 bytes apart share one set, and rows 1,024 apart take turns in four.
  EXPECT_FLOAT_EQ(caches.conflict_cost(4096, 6), 0);
  EXPECT_FLOAT_EQ(caches.conflict_cost(4096, 12), 2);
  EXPECT_FLOAT_EQ(caches.conflict_cost(std::ptrdiff_t{6} * 4096, 12), 2);
  EXPECT_FLOAT_EQ(caches.conflict_cost(1024, 24), 0);
  EXPECT_FLOAT_EQ(caches.conflict_cost(1024, 48), 1);
  EXPECT_FLOAT_EQ(caches.conflict_cost(4096 + 64, 400), 0);
}

TEST(Planner, KeepsToAGivenHeightHoweverManyRowsThereAre) {
  const RowRange all = row_range({0, 10, 1, 60}, 1000);
  EXPECT_EQ(band_edges({.threads = 1, .bands = 2, .band_rows = 16}, all, {&all, 1}),
            (std::vector{10, 26, 42, 58, 60}));
}

TEST(Survey, SpansTheVisibleRowsOfAllGroupsOrNone) {
  for (const Isa isa : supported_isas()) {
    std::vector<Line> lines(3 * group_size, Line{{0, -9}, {5, -1}});
    EXPECT_EQ(survey_of<Line>(isa, lines, 100, 1).all(), no_rows);
    lines[3] = {{0, 40}, {0, 30}};
    lines.back() = {{0, 90}, {0, 120}};
    const RowRange all = survey_of<Line>(isa, lines, 100, 1).all();
    EXPECT_EQ(first_row(all), 30);
    EXPECT_EQ(last_row(all), 99);
  }
}

TEST(Planner, CutsOnlyTheRowsThatTheBatchLiesIn) {
  TestCanvas canvas({100, 1000});
  EXPECT_EQ(load_of(canvas.view(), {Line{{5, 300}, {50, 379}}}).rows(), 80);
  const RowRange all = row_range({5, 300, 51, 380}, 1000);
  EXPECT_EQ(band_edges({2, 4}, all, {&all, 1}), (std::vector{300, 320, 340, 360, 380}));
}

TEST(Planner, GivesEachOfTwoBandsHalfOfALargeBatch) {
  // Two thirds lie in rows 512 to 575, so half lie above row 560.
  std::vector<RowRange> ranges;
  for (int i = 0; i < 3 * 8192; ++i) {
    const int y = i < 2 * 8192 ? 512 + i / 256 : 767;
    ranges.push_back(row_range({0, y, 1, y + 1}, 1000));
  }
  EXPECT_EQ(band_edges({2, 2}, row_range({0, 512, 1, 768}, 1000), ranges),
            (std::vector{512, 560, 768}));
}

TEST(Planner, SharesOutMuchWorkButNotLittle) {
  const Layout layout = {2000, 1000, PixelFormat::rgba32};
  TestCanvas canvas(layout);
  ShapeMaker maker(1);
  const TilePlan little = automatic_plan(canvas.view(), maker.batch<Line>(10, layout, 20), 4);
  EXPECT_EQ(little.threads, 1);
  EXPECT_EQ(little.bands, 1);

  const auto much = maker.batch<Line>(20'000, layout, 400);
  EXPECT_EQ(automatic_plan(canvas.view(), much, 4).threads, 4);
  EXPECT_EQ(automatic_plan(canvas.view(), much, 1).threads, 1);
}

}  // namespace
}  // namespace rasterbench::kernels::testing
