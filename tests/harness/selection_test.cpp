#include <set>

#include "datasets/workloads/catalogue.hpp"
#include "harness/implementations/registry.hpp"
#include "harness/selection/resolve.hpp"
#include "harness/system/memory.hpp"
#include "kernels/machine/workers.hpp"
#include "rasterbench/error.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

std::vector<std::string> workload_names(const Selection& selection) {
  std::vector<std::string> names;
  for (const Race& race : built_in_races(selection)) {
    if (race.format == PixelFormat::rgba32) names.push_back(race.recipe.name);
  }
  return names;
}

/// The first race, as "kernel isa threads".
std::vector<std::string> case_names(const Selection& selection) {
  const Races races = built_in_races(selection);
  std::vector<std::string> names;
  for (const Case& the_case : races.front().cases) {
    std::ostringstream name;
    name << the_case.implementation.name << ' ' << to_string(the_case.isa) << ' '
         << the_case.threads;
    names.push_back(name.str());
  }
  return names;
}

std::string refusal_of(const Selection& selection) {
  try {
    built_in_races(selection);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Selection, IsQuickUnlessNarrowedOrNamed) {
  EXPECT_EQ(suite_of({}).name, "quick");
  EXPECT_EQ(suite_of({.formats = {PixelFormat::gray8}, .threads = {2}}).name, "quick");
  EXPECT_EQ(suite_of({.workloads = {{"*"}}}).name, "standard");
  EXPECT_EQ(suite_of({.kernels = {{"*"}}}).name, "standard");
  EXPECT_EQ(suite_of({.suite = "quick", .kernels = {{"*"}}}).name, "quick");
}

TEST(Selection, QuickHasEveryFamilyAndTheWorldMap) {
  std::set<std::string> families;
  for (const Race& race : built_in_races({})) families.insert(race.recipe.family);
  EXPECT_EQ(families.size(), kernels::families().size());
  EXPECT_THAT(workload_names({}), testing::Contains(testing::EndsWith("-world")));
}

TEST(Selection, PluginHasEveryWorkloadInBothFormatsAndStandardLacksTheEdgeCases) {
  const std::size_t workloads = datasets::catalogue().size();
  EXPECT_EQ(built_in_races({.suite = "plugin"}).size(), 2 * workloads);
  EXPECT_EQ(built_in_races({.suite = "standard"}).size(),
            2 * (workloads - kernels::families().size()));
}

TEST(Selection, TheGateHasEveryFamilysDefaultKernelOnOneThread) {
  std::set<std::string> families;
  for (const Race& race : built_in_races({.suite = "gate"})) {
    for (const Case& the_case : race.cases) {
      EXPECT_EQ(the_case.threads, 1);
      if (the_case.implementation.name == "auto") families.insert(race.recipe.family);
    }
  }
  EXPECT_EQ(families.size(), kernels::families().size());
}

TEST(Selection, GlobsAddUpAndKernelsNarrowTheWorkloads) {
  EXPECT_THAT(workload_names({.workloads = {{"discs-?", "lines-[56]*", "discs-8"}}}),
              ElementsAre("lines-64", "lines-512", "discs-8"));
  EXPECT_THAT(workload_names({.kernels = {{"circle/mid*"}}}),
              ElementsAre("circles-8", "circles-64", "circles-256", "circles-scatter"));
}

TEST(Selection, ThreadsAndInstructionSetsReachOnlyTheKernelsThatHeedThem) {
  const std::string best(to_string(supported_isas().back()));
  EXPECT_THAT(case_names({.kernels = {{"disc/[rsta]*"}}, .threads = {3, 5, 3}}),
              testing::UnorderedElementsAre("reference baseline 1", "scanline baseline 1",
                                            "simd " + best + " 1", "tiles " + best + " 3",
                                            "tiles " + best + " 5", "auto " + best + " 3",
                                            "auto " + best + " 5"));
}

TEST(Selection, TilesRunsOnEveryCoreAndAutoOnOneAsWell) {
  const std::string cores = std::to_string(kernels::available_threads());
  const std::set<std::string> expected = {"tiles baseline " + cores, "auto baseline " + cores,
                                          "auto baseline 1"};
  EXPECT_THAT(case_names({.kernels = {{"line/tiles", "line/auto"}}, .isas = {Isa::baseline}}),
              testing::UnorderedElementsAreArray(expected));
}

TEST(Selection, FullHasEveryInstructionSetUnlessOneIsNamed) {
  EXPECT_EQ(case_names({.suite = "full", .kernels = {{"line/simd"}}}).size(),
            supported_isas().size());
  EXPECT_THAT(case_names({.suite = "full", .kernels = {{"line/simd"}}, .isas = {Isa::baseline}}),
              ElementsAre("simd baseline 1"));
}

TEST(Selection, MakesAWorkloadForEachCanvasAndSeed) {
  const Races races = built_in_races(
      {.workloads = {{"lines-8"}}, .canvases = {{64, 32}, {20, 10}}, .seeds = {4, 9}});
  ASSERT_EQ(races.size(), 2 * 4);
  const datasets::Workload last = workload_of(races.back());
  EXPECT_EQ(last.canvas, (datasets::CanvasSize{20, 10}));
  EXPECT_EQ(last.seed, 9);
}

TEST(Selection, SkipsAFormatThatAnImplementationLacks) {
  Inputs none;
  Implementation implementation = {.family = "line", .name = "on-trial"};
  implementation.formats = {PixelFormat::gray8};
  const Races races =
      resolve({.workloads = {{"lines-8"}}}, std::span(&implementation, 1), none).races;
  ASSERT_EQ(races.size(), 1);
  EXPECT_EQ(races.front().format, PixelFormat::gray8);
}

TEST(Selection, RefusesWhatMatchesNothing) {
  EXPECT_THAT(refusal_of({.kernels = {{"line/simd", "line/bresenam"}}}),
              HasSubstr("line/bresenham"));
  EXPECT_THAT(refusal_of({.workloads = {{"line-64"}}}), HasSubstr("did you mean lines-64"));
  EXPECT_THAT(refusal_of({.suite = "standart"}), HasSubstr("did you mean standard"));
  EXPECT_THAT(refusal_of({.workloads = {{"lines-8"}}, .kernels = {{"disc/*"}}}),
              HasSubstr("matches nothing"));
  EXPECT_THAT(refusal_of({.suite = "quick", .workloads = {{"polygons-128-nonzero"}}}),
              HasSubstr("the quick suite has no such workload"));
  EXPECT_THAT(refusal_of({.isas = {Isa::avx2, Isa::neon}}),
              testing::AnyOf(HasSubstr("avx2"), HasSubstr("neon")));
}

TEST(Selection, SplitsAMixedSceneByFamilyInOrder) {
  SceneExecutor executor("canvas 9 9\nline 0 0 1 1\ncolor 3\ncircle 4 4 2\npoint 5 6");
  std::vector<datasets::Workload> workloads;
  for (const Race& race : executor.races({.formats = {PixelFormat::gray8}}))
    workloads.push_back(make_workload(race.recipe, executor.here().inputs));
  ASSERT_EQ(workloads.size(), 2);
  const std::span<const Line> lines = workloads[0].primitives.batch().as<Line>();
  ASSERT_EQ(lines.size(), 2);
  EXPECT_EQ(lines[0].color, gray(255));
  EXPECT_EQ(lines[1].color, gray(3));
  EXPECT_EQ(lines[1].to, (Point{5, 6}));
  EXPECT_THAT(workloads[0].backdrop, testing::IsEmpty());
  EXPECT_EQ(workloads[1].primitives.family().name, "circle");
}

/// The built-in implementations as a CPU has them that can, or cannot, draw in blocks.
std::vector<Implementation> implementations_on_a_cpu(bool has_blocks) {
  std::vector<Implementation> all = Registry().all();
  for (Implementation& each : all) {
    if (!each.suited) continue;
    each.suited->clear();
    if (has_blocks) each.suited->push_back({PixelFormat::gray8, supported_isas().back()});
  }
  return all;
}

TEST(Shards, AreTheSameOnCpusWithAndWithoutAKernel) {
  // In the last, some workloads have no case at all on the one CPU.
  for (Selection selection :
       {Selection{.suite = "standard"}, Selection{.suite = "full"},
        Selection{.suite = "full", .kernels = {{"line/blocks", "disc/simd"}}}}) {
    selection.shard = {2, 3};
    Inputs none;
    Resolved with = resolve(selection, implementations_on_a_cpu(true), none);
    const Resolved without = resolve(selection, implementations_on_a_cpu(false), none);
    EXPECT_EQ(with.shard, without.shard);
    const std::size_t cases = case_rows(with.races).size();
    keep_cases(with.races, [](const Race& /*race*/, const Case& the_case) {
      return the_case.implementation.name != "blocks";
    });
    EXPECT_LT(case_rows(with.races).size(), cases);
    EXPECT_EQ(rows_of(case_rows(with.races)), rows_of(case_rows(without.races)));
  }
}

TEST(Memory, RefusesMoreThanTheMachineHas) {
  EXPECT_THROW(require_memory(std::uint64_t{1} << 60, "a test"), Error);
}

TEST(Selection, ExclusionsComeLastAndKeepTheDefaultSuite) {
  EXPECT_THAT(workload_names({.workloads = {{"discs-*"}, {"*-64", "discs-2*"}}}),
              ElementsAre("discs-8"));
  EXPECT_THAT(case_names({.kernels = {{"disc/[rs]*"}, {"*/simd"}}}),
              ElementsAre("reference baseline 1", "scanline baseline 1"));
  EXPECT_EQ(suite_of({.kernels = {.excluded = {"*/tiles"}}}).name, "quick");
  EXPECT_THAT(refusal_of({.kernels = {.excluded = {"line/bresenam"}}}),
              HasSubstr("line/bresenham"));
  EXPECT_THAT(refusal_of({.workloads = {.excluded = {"*"}}}), HasSubstr("--exclude-workload"));
}

}  // namespace
}  // namespace rasterbench::harness
