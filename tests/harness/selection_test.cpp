#include <set>

#include "datasets/workloads/catalogue.hpp"
#include "harness/implementations/builtin.hpp"
#include "harness/selection/plan.hpp"
#include "harness/system/memory.hpp"
#include "kernels/machine/workers.hpp"
#include "rasterbench/error.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

Plan plan_of(const Selection& selection) {
  static const std::vector<Implementation> registry = builtin_implementations();
  return make_plan(selection, registry);
}

std::vector<std::string> workload_names(const Selection& selection) {
  std::vector<std::string> names;
  for (const Race& race : plan_of(selection)) {
    if (race.format == PixelFormat::rgba32) names.push_back(race.source.name);
  }
  return names;
}

/// The first race, as "kernel isa threads".
std::vector<std::string> case_names(const Selection& selection) {
  const Plan plan = plan_of(selection);
  std::vector<std::string> names;
  for (const Case& the_case : plan.front().cases) {
    std::ostringstream name;
    name << the_case.implementation->name << ' ' << to_string(the_case.execution.isa) << ' '
         << the_case.execution.threads;
    names.push_back(name.str());
  }
  return names;
}

std::string refusal_of(const Selection& selection) {
  try {
    plan_of(selection);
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
  std::set<const kernels::Family*> families;
  for (const Race& race : plan_of({})) families.insert(race.source.family);
  EXPECT_EQ(families.size(), kernels::families().size());
  EXPECT_THAT(workload_names({}), testing::Contains(testing::EndsWith("-world")));
}

TEST(Selection, StandardHasEveryWorkloadInBothFormats) {
  EXPECT_EQ(plan_of({.suite = "standard"}).size(), 2 * datasets::catalogue().size());
}

TEST(Selection, TheGateHasEveryFamilysDefaultKernelOnOneThread) {
  std::set<const kernels::Family*> families;
  for (const Race& race : plan_of({.suite = "gate"})) {
    for (const Case& the_case : race.cases) {
      EXPECT_EQ(the_case.execution.threads, 1);
      if (the_case.implementation->name == "auto") families.insert(race.source.family);
    }
  }
  EXPECT_EQ(families.size(), kernels::families().size());
}

TEST(Selection, GlobsAddUpAndKernelsNarrowTheWorkloads) {
  EXPECT_THAT(workload_names({.workloads = {{"discs-?", "lines-[56]*", "discs-8"}}}),
              ElementsAre("lines-64", "lines-512", "discs-8"));
  EXPECT_THAT(workload_names({.kernels = {{"circle/mid*"}}}),
              ElementsAre("circles-8", "circles-64", "circles-256"));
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
  const Plan plan =
      plan_of({.workloads = {{"lines-8"}}, .canvases = {{64, 32}, {20, 10}}, .seeds = {4, 9}});
  ASSERT_EQ(plan.size(), 2 * 4);
  const datasets::Workload last = plan.back().source.make();
  EXPECT_EQ(last.canvas, (datasets::CanvasSize{20, 10}));
  EXPECT_EQ(last.seed, 9);
}

TEST(Selection, SkipsAFormatThatAnImplementationLacks) {
  Implementation implementation = line_implementation(Promise::exact, draw_correctly);
  implementation.formats = {PixelFormat::gray8};
  const Plan plan = make_plan({.workloads = {{"lines-8"}}}, std::span(&implementation, 1));
  ASSERT_EQ(plan.size(), 1);
  EXPECT_EQ(plan.front().format, PixelFormat::gray8);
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
  const std::vector<datasets::Workload> workloads = split_by_family(
      datasets::parse_scene("canvas 9 9\nline 0 0 1 1\ncolor 3\ncircle 4 4 2\npoint 5 6"), "mix");
  ASSERT_EQ(workloads.size(), 2);
  const std::span<const Line> lines = workloads[0].primitives.batch().as<Line>();
  ASSERT_EQ(lines.size(), 2);
  EXPECT_EQ(lines[0].color, gray(255));
  EXPECT_EQ(lines[1].color, gray(3));
  EXPECT_EQ(lines[1].to, (Point{5, 6}));
  EXPECT_THAT(workloads[0].backdrop, testing::IsEmpty());
  EXPECT_EQ(workloads[1].primitives.family().name, "circle");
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
