#include "kernels/planner/plan.hpp"

#include <gtest/gtest.h>

#include "kernels/families/line/line.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/cost_model.hpp"
#include "kernels/planner/profile_file.hpp"
#include "kernels/simd/blocks/band.hpp"
#include "kernels/tiles/binning.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

WorkEstimate work_of(const CanvasView& canvas, const std::vector<Line>& lines) {
  return estimate_work(canvas, std::span(lines), Coverage::stroke);
}

/// `auto`'s plan on baseline code, if a profile gives these costs to lines, and has `more` lines.
Plan plan_with(const std::string& scalar, const std::string& simd, int count, int threads,
               const std::string& more = "miss-second 0\nscan 0.04", bool are_borrowed = false) {
  Costs costs = parse_profile(
      "rasterbench-profile 2\nmiss-first 0\nmiss-far 0\nconflict-1 0\nconflict-8 0\nbin 1\nfork "
      "1000\n"
      "loop line scalar " +
          scalar + "\nloop line baseline " + simd + "\n" + more + "\nend",
      "", typical_costs());
  costs.are_borrowed = are_borrowed;
  const Layout layout = {4000, 2000, PixelFormat::rgba32};
  static TestCanvas canvas(layout);
  const auto lines = ShapeMaker(1).batch<Line>(count, layout, 400);
  const auto scheduler = oversubscribing_scheduler(threads);
  return find_kernel(family_of<Line>(), "auto")
      .plan(canvas.view(), Batch(std::span(lines)),
            {Isa::baseline, threads, &costs, scheduler.get()});
}

TEST(Planner, MeasuresOnlyTheVisiblePartOfAnArea) {
  TestCanvas canvas({128, 100, PixelFormat::rgba32});
  // 32 columns and 10 rows show: each row has a cache line, and two more for 128 bytes across.
  WorkEstimate work = {Coverage::area};
  work.add({{-500, 90, 32, 400}}, {}, canvas.view(), 1);
  EXPECT_FLOAT_EQ(work.steps, 10);
  EXPECT_FLOAT_EQ(work.cache_lines, 30);
}

TEST(Planner, ExpectsAsMuchOfAStrokeToShowAsOfItsBox) {
  TestCanvas canvas({128, 100, PixelFormat::rgba32});
  // An eighth of the 256 by 80 box shows, which stands for 32 columns and 10 rows of the line.
  const WorkEstimate work = work_of(canvas.view(), {Line{{-192, 60}, {63, 139}}});
  EXPECT_FLOAT_EQ(work.steps, 32);
  EXPECT_FLOAT_EQ(work.cache_lines, 12);
  // Bands go by rows alone, so all 40 visible ones count for cutting.
  EXPECT_FLOAT_EQ(work.binned_rows, 40);
}

TEST(Planner, WeighsItsSamplesToTheSizeOfTheBatch) {
  TestCanvas canvas({100, 100});
  for (const std::size_t size : {0U, 1U, 2U, 11U, 19U, 300U, 5001U}) {
    const std::vector<Line> lines(size, Line{{0, 0}, {9, 0}});
    EXPECT_NEAR(work_of(canvas.view(), lines).steps, 10 * static_cast<double>(size), 0.1) << size;
  }
}

TEST(Planner, ExpectsFewerMissesFromABatchInOrderOfRows) {
  TestCanvas canvas({4000, 1000});
  std::vector<Line> sorted;
  std::vector<Line> scattered;
  for (int i = 0; i < 64'000; ++i) {
    const int x = i * 997 % 4000;
    const int y = i / 80;
    const int far_y = (y + i % 2 * 400) % 800;
    sorted.push_back({{x, y}, {x, y + 40}});
    scattered.push_back({{x, far_y}, {x, far_y + 40}});
  }
  const Costs costs = {.machine = {.miss_second = 1}, .caches = typical_cache_sizes};
  const auto misses_of = [&](const std::vector<Line>& lines) {
    return needs_of(work_of(canvas.view(), lines), canvas.view(), costs, Isa::baseline, Loop::simd,
                    {})
        .misses;
  };
  EXPECT_LT(misses_of(sorted), misses_of(scattered) / 10);
}

TEST(Planner, ChargesEachLevelForTheShareThatItCannotHold) {
  // Half of the second level counts.
  constexpr CacheSizes caches = {100, 2000};
  constexpr MachineCosts machine = {.miss_first = 1, .miss_second = 10, .miss_far = 100};
  EXPECT_NEAR(miss_cost(machine, caches, 100), 0, 1e-6);
  EXPECT_FLOAT_EQ(miss_cost(machine, caches, 200), 0.5F);
  EXPECT_FLOAT_EQ(miss_cost(machine, caches, 2000), 0.95F + 5);
  EXPECT_NEAR(miss_cost(machine, caches, 2 * static_cast<float>(caches.pages)), 1 + 10 + 50, 0.01);
}

TEST(Planner, ChargesForAColumnOnlyWhenItOverflowsItsSets) {
  const auto cost = [](std::ptrdiff_t stride, float rows) {
    return conflict_cost({.conflict_1 = 2, .conflict_8 = 0.25F}, {32'768, 1'000'000}, stride, rows);
  };
  // Rows 4,096 bytes apart share one set, of whose eight ways six are free. Rows 1,024 apart take
  // turns in four sets.
  EXPECT_FLOAT_EQ(cost(4096, 6), 0);
  EXPECT_FLOAT_EQ(cost(4096, 12), 1);
  EXPECT_FLOAT_EQ(cost(std::ptrdiff_t{6} * 4096, 12), 1);
  EXPECT_FLOAT_EQ(cost(1024, 24), 0);
  EXPECT_FLOAT_EQ(cost(1024, 48), 0.25F);
  EXPECT_FLOAT_EQ(cost(4096 + 64, 300), 0);
}

TEST(Planner, CountsWhatBandsAdd) {
  TestCanvas canvas({1000, 1000});
  // 1,000 upright lines of 100 pixels. Nine edges in 1,000 rows cut 900 of them.
  const WorkEstimate work = {.primitives = 1000,
                             .parts = 1000,
                             .steps = 100'000,
                             .binned_parts = 1000,
                             .binned_rows = 100'000,
                             .heights = 100'000,
                             .hops_down = 333'000,
                             .extent = {0, 0, 1000, 1000}};
  const Costs costs = {.machine = {.bin = 2, .scan = 4}};
  const auto needs_in = [&](Loop loop, int bands) {
    return needs_of(work, canvas.view(), costs, Isa::baseline, loop, {.bands = bands});
  };
  EXPECT_EQ(needs_in(Loop::simd, 1).nanoseconds({}), 0);
  const Needs banded = needs_in(Loop::simd, 10);
  EXPECT_FLOAT_EQ(banded.binning, 2000);
  EXPECT_FLOAT_EQ(banded.scanning, 10'000);
  EXPECT_FLOAT_EQ(banded.amounts.part, 1900);
  EXPECT_FLOAT_EQ(banded.amounts.step, 107'200);
  EXPECT_FLOAT_EQ(needs_in(Loop::blocks, 1).amounts.line, 1000 * 1000 / 64.0F);
}

TEST(Planner, LetsMissesOverlapWithALoopsOwnTime) {
  EXPECT_FLOAT_EQ((Needs{{1, 1, 0}, 4, 10, 100}.nanoseconds({1, 2, 9})), 5 + 10 + 100);
}

// The columns are part, step and line.
TEST(Planner, TakesTheLoopThatTheProfileMakesCheapest) {
  EXPECT_EQ(plan_with("10 0 0", "4 0 0", 1000, 1).loop, Loop::simd);
  const Plan plan = plan_with("4 0 0", "10 0 0", 1000, 1);
  EXPECT_EQ(plan.loop, Loop::scalar);
  EXPECT_NEAR(plan.nanoseconds, 4000, 1);
}

TEST(Planner, TakesTheSaferLoopInACloseCallAndMoreSoOnAnUnknownCpu) {
  const auto loop_for = [](const std::string& simd, bool are_borrowed) {
    return plan_with("100 0 0", simd + " 0 0", 100, 1, "miss-second 0", are_borrowed).loop;
  };
  EXPECT_EQ(loop_for("97", false), Loop::scalar);
  EXPECT_EQ(loop_for("93", false), Loop::simd);
  EXPECT_EQ(loop_for("93", true), Loop::scalar);
  EXPECT_EQ(loop_for("80", true), Loop::simd);
}

TEST(Planner, GivesATieOverAnAreaToWideVectors) {
  const Costs costs = parse_profile(
      "rasterbench-profile 2\nloop disc scalar 50 0 0\nloop disc sse4.2 50 0 0\n"
      "loop disc avx2 50 0 0\nmiss-first 0\nmiss-second 0\nconflict-8 0\nend",
      "", typical_costs());
  TestCanvas canvas({200, 100, PixelFormat::gray8});
  const WorkEstimate work = {.coverage = Coverage::area, .primitives = 100, .parts = 100};
  LoopList loops(Loop::scalar);
  loops.add(Loop::simd);
  const auto loop_for = [&](Isa isa) {
    const Choices choices = {index_of(family_of<Disc>()), loops, ThreadUse::as_repaid};
    return best_plan(work, canvas.view(), {isa, 1, &costs}, choices).loop;
  };
  EXPECT_EQ(loop_for(Isa::sse4_2), Loop::scalar);
  EXPECT_EQ(loop_for(Isa::avx2), Loop::simd);
}

TEST(Planner, GivesACloseCallOverAPathToWideVectorsWhereTheyPrefetch) {
  Costs costs = parse_profile(
      "rasterbench-profile 2\nloop line scalar 50 0 0\nloop line sse4.2 50 0 0\n"
      "loop line avx512 50 0 0\nloop line blocks 43 0 0\n"
      "miss-first 0\nmiss-second 0\nconflict-8 0\nend",
      "", typical_costs());
  costs.are_borrowed = true;
  TestCanvas canvas({200, 100, PixelFormat::gray8});
  const WorkEstimate work = {.coverage = Coverage::stroke, .primitives = 50, .parts = 50};
  const auto loop_for = [&](Isa isa) {
    LoopList loops(Loop::scalar);
    loops.add(Loop::simd);
    if (isa == Isa::avx512) loops.add(Loop::blocks);
    const Choices choices = {index_of(family_of<Line>()), loops, ThreadUse::as_repaid};
    return best_plan(work, canvas.view(), {isa, 1, &costs}, choices).loop;
  };
  EXPECT_EQ(loop_for(Isa::avx512), Loop::blocks);
  costs.vectors_prefetch = true;
  EXPECT_EQ(loop_for(Isa::avx512), Loop::simd);
  EXPECT_EQ(loop_for(Isa::sse4_2), Loop::scalar);
}

TEST(Planner, TakesBandsAndThreadsOnlyWhereTheyRepay) {
  const std::string never = "1e6 0 0";
  const std::string busy = "5 1 0";
  EXPECT_EQ(plan_with(never, busy, 8, 4).tiling.threads, 1);
  EXPECT_EQ(plan_with(never, busy, 20'000, 4).tiling.threads, 4);
  EXPECT_EQ(plan_with(busy, never, 20'000, 4).tiling.threads, 4);
  EXPECT_EQ(plan_with(never, busy, 20'000, 1).tiling.bands, 1);
  EXPECT_GT(plan_with(never, busy, 20'000, 1, "miss-second 2").tiling.bands, 1);
}

TEST(Planner, FormsZonesWhereManyBandsWouldSpendTheirTimeScanning) {
  const auto zones_for = [](int threads, const std::string& scan) {
    const Plan plan =
        plan_with("1e6 0 0", "0 10 0", 50'000, threads, "miss-second 0\nscan " + scan);
    EXPECT_EQ(plan.tiling.threads, threads);
    return plan.tiling.zones;
  };
  EXPECT_EQ(zones_for(4, "40"), 1);
  EXPECT_EQ(zones_for(64, "0.01"), 1);
  EXPECT_GT(zones_for(64, "40"), 1);
}

TEST(Planner, DoesNotCopyALargeCanvasToBlocksForOneLine) {
  if (!suits_blocks(PixelFormat::gray8, supported_isas().back())) GTEST_SKIP() << "no blocks here";
  TestCanvas canvas({2400, 2400});
  const std::vector<Line> line = {{{0, 5}, {100, 5}}};
  const Plan plan = find_kernel(family_of<Line>(), "blocks")
                        .plan(canvas.view(), Batch(std::span(line)), {Isa::avx512});
  EXPECT_EQ(plan.loop, Loop::blocks);
  EXPECT_GT(plan.tiling.bands, 1);
}

TEST(Planner, MeasuresALineFromLimitToLimit) {
  TestCanvas canvas({256, 256});
  const WorkEstimate work =
      work_of(canvas.view(), {Line{{-max_coordinate, 9}, {max_coordinate - 1, 9}}});
  EXPECT_FLOAT_EQ(work.steps, 256);
  EXPECT_FLOAT_EQ(work.parts, 10);
}

TEST(Binning, SpansTheVisibleRowsOfAllGroupsOrNone) {
  for (const Isa isa : supported_isas()) {
    std::vector<Line> lines(3 * group_size + 5, Line{{0, -9}, {5, -1}});
    EXPECT_EQ(row_ranges_of<Line>(lines, 100, {isa}, {}).all(), no_rows);
    lines[3] = {{0, 40}, {0, 30}};
    lines.back() = {{0, 90}, {0, 120}};
    const RowRange all = row_ranges_of<Line>(lines, 100, {isa}, {}).all();
    EXPECT_EQ(first_row(all), 30);
    EXPECT_EQ(last_row(all), 99);
  }
}

TEST(BandEdges, KeepToAGivenHeightHoweverManyRowsThereAre) {
  EXPECT_EQ(edges_every(row_range({0, 10, 1, 60}, 1000), 16), (std::vector{10, 26, 42, 58, 60}));
}

TEST(BandEdges, CutOnlyTheRowsThatTheBatchLiesIn) {
  TestCanvas canvas({100, 1000});
  EXPECT_EQ(work_of(canvas.view(), {Line{{5, 300}, {50, 379}}}).rows(), 80);
  EXPECT_EQ(even_edges(row_range({5, 300, 51, 380}, 1000), 4),
            (std::vector{300, 320, 340, 360, 380}));
}

TEST(BandEdges, GiveEachBandAsManyRowsOfPrimitives) {
  // Rows 0 to 99 hold 300 units of work, and rows 100 to 199 hold 100.
  RowHistogram histogram(1000);
  histogram.add(row_range({0, 0, 1, 200}, 1000), 0);
  histogram.add(row_range({0, 0, 1, 100}, 1000), 100);
  EXPECT_EQ(histogram.balanced_edges(row_range({0, 0, 1, 200}, 1000), 4),
            (std::vector{0, 33, 67, 100, 200}));
}

}  // namespace
}  // namespace rasterbench::kernels::testing
