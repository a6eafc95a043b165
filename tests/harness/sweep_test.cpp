#include <cmath>
#include <set>

#include "datasets/scene/content_hash.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/series.hpp"
#include "harness/implementations/registry.hpp"
#include "harness/selection/resolve.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

constexpr datasets::CanvasSize sweep_canvas{160, 120};

Races swept_races(Selection selection) {
  selection.canvases = {sweep_canvas};
  selection.formats = {PixelFormat::gray8};
  return built_in_races(selection);
}

/// Each workload as "name param=value ...".
std::vector<std::string> sweep_points(const Selection& selection) {
  std::vector<std::string> points;
  for (const Race& race : swept_races(selection)) {
    std::ostringstream point;
    point << race.recipe.name;
    for (const auto& [name, value] : race.recipe.params) {
      point << ' ' << name << '=' << std::get<double>(value);
    }
    points.push_back(point.str());
  }
  return points;
}

TEST(Sweep, ASeriesAtAMembersSizeIsThatMember) {
  int members = 0;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    const auto member = datasets::find_series(entry.name);
    if (!member) continue;
    ++members;
    datasets::Workload workload = make_workload(entry, sweep_canvas, 5);
    const std::string listed = datasets::content_hash(workload);
    workload.primitives = generate(*member, sweep_canvas, 5, std::nullopt);
    EXPECT_EQ(datasets::content_hash(workload), listed) << entry.name;
  }
  EXPECT_GE(members, 9);
}

TEST(Sweep, RunsASeriesOnceAndLeavesOutWhatTakesNoSweep) {
  EXPECT_THAT(sweep_points({.workloads = {{"lines-*", "discs-*", "polygons-*"}},
                            .sweeps = {{Parameter::length, {5.0, 9.0}},
                                       {Parameter::radius, {3.0}},
                                       {Parameter::length, {9.0, 2.0}}}}),
              ElementsAre("lines length=5", "lines length=9", "lines length=2", "discs radius=3"));
}

TEST(Sweep, CrossesTheParametersThatAWorkloadTakes) {
  EXPECT_THAT(
      sweep_points({.workloads = {{"lines-8"}},
                    .sweeps = {{Parameter::slope, {0.0, 0.5}}, {Parameter::batch, {1.0, 3.0}}}}),
      ElementsAre("lines-8 batch=1 slope=0", "lines-8 batch=3 slope=0", "lines-8 batch=1 slope=0.5",
                  "lines-8 batch=3 slope=0.5"));
}

TEST(Sweep, LinesKeepTheirSlopeAndStayOnTheCanvas) {
  for (const double slope : {0.0, 0.25, 1.0, 4.0, 1e6}) {
    const datasets::Workload workload = workload_of(
        swept_races({.workloads = {{"lines-512"}}, .sweeps = {{Parameter::slope, {slope}}}})
            .front());
    for (const Line& line : workload.primitives.batch().as<Line>()) {
      const double dx = std::abs(line.to.x - line.from.x);
      const double dy = std::abs(line.to.y - line.from.y);
      EXPECT_GE(std::max(dx, dy), 119);
      EXPECT_LE(slope <= 1 ? std::abs(dy - slope * dx) : std::abs(dx - dy / slope), 0.5);
      const kernels::Rect canvas{0, 0, sweep_canvas.width, sweep_canvas.height};
      EXPECT_TRUE(canvas.contains(line.from.x, line.from.y));
      EXPECT_TRUE(canvas.contains(line.to.x, line.to.y));
    }
  }
}

TEST(Sweep, ABatchIsTheWorkloadsFirstPrimitivesOrAllOfThem) {
  const Races races =
      swept_races({.workloads = {{"lines-64"}}, .sweeps = {{Parameter::batch, {2.0, 1e9}}}});
  const datasets::Workload whole = make_workload(datasets::find_workload("lines-64"), sweep_canvas);
  const datasets::Workload pair = workload_of(races[0]);
  ASSERT_EQ(pair.primitives.size(), 2);
  EXPECT_EQ(pair.primitives.batch().as<Line>()[1].to, whole.primitives.batch().as<Line>()[1].to);
  EXPECT_EQ(workload_of(races[1]).primitives.size(), whole.primitives.size());
}

class SweepProgram : public ProgramTest {};

TEST_F(SweepProgram, FullAddsTheFiveSweepsWithinTheSelection) {
  const Outcome outcome = program(
      "verify --suite full --workload lines-8 --workload discs-8 --kernel line/auto "
      "--kernel disc/auto --pixel-format gray8 --isa baseline --canvas 64x48");
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  for (const char* point : {"line on lines, gray8, 64x48, seed 1, length=512:", "slope=0.3",
                            "disc on discs, gray8, 64x48, seed 1, radius=4:", "threads=1"}) {
    EXPECT_THAT(outcome.output, HasSubstr(point));
  }
  EXPECT_THAT(outcome.output, testing::Not(HasSubstr("circle")));

  std::set<int> widths;
  for (const Race& race : built_in_races({.suite = "full"})) {
    widths.insert(race.recipe.canvas.width);
  }
  EXPECT_THAT(widths, ElementsAre(256, 960, 1920, 3840));
}

TEST_F(SweepProgram, RecordsEachValueInTheRowsAndPrintsTheFit) {
  const Outcome outcome = program(
      "run --kernel line/tiles --pixel-format gray8 --sweep length=4,32 --sweep canvas=64x48 "
      "--sweep threads=1,3 --repetitions 1 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("Cost of a line over 2 lengths"));
  const std::vector<Row> rows = reports::read_results(folder / "out").rows;
  ASSERT_EQ(rows.size(), 4);
  EXPECT_EQ(rows.back().params,
            (reports::Params{{"canvas", "64x48"}, {"length", 32.0}, {"threads", 3.0}}));
  EXPECT_EQ(rows.back().threads, 3);
  EXPECT_EQ(rows.back().canvas, (reports::CanvasSize{64, 48}));
}

TEST_F(SweepProgram, RefusesBadValuesAndSweepsOfNothing) {
  write("lines-8", "line 0 0 3 3");
  for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
           {"lenght=8", "did you mean length"},
           {"length=8,,9", "length: '' is not a whole number"},
           {"length=", "length: '' is not"},
           {"radius=-1", "'-1' is not a whole number from 1 to 32768"},
           {"slope=nan", "slope: 'nan' is not a number"},
           {"slope=-0.5", "'-0.5' is not a number from 0"},
           {"canvas=64", "not a size"},
           {"threads=0", "threads: '0'"},
           {"batch=0", "batch: '0'"},
           {"radius --workload lines-8", "needs a workload of circles-N, discs-N"},
           {"length --input lines-8", "applies to nothing"},
           {"threads --kernel line/dda", "needs a tiles or auto kernel"},
           {"threads --sweep length --kernel line/dda --kernel disc/tiles", "a tiles or auto"},
           {"threads --threads 2", "give one of them"},
           {"canvas --canvas 9x9", "give one of them"}}) {
    const Outcome outcome = program("verify --sweep " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace rasterbench::harness
