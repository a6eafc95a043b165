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

TEST(Sweep, GivesExactlyThePrimitivesAskedWhateverTheCanvas) {
  const Races races = swept_races(
      {.workloads = {{"*-8", "polygons-16"}}, .sweeps = {{Parameter::primitives, {3.0, 5000.0}}}});
  EXPECT_GE(races.size(), 2 * 11);
  for (const Race& race : races) {
    EXPECT_EQ(workload_of(race).primitives.size(),
              std::get<double>(race.recipe.params.at("primitives")))
        << race.recipe.name;
  }
}

class SweepProgram : public ProgramTest {
 protected:
  /// The scene's lines that start with `word`.
  std::vector<std::string> exported(const std::string& arguments, const std::string& word) {
    const Outcome outcome = program("export " + arguments + " -o out.scene");
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    std::vector<std::string> found;
    std::istringstream lines(contents_of(folder / "out.scene"));
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with(word + " ")) found.push_back(line);
    }
    return found;
  }
};

TEST_F(SweepProgram, OrdersAndColoursAnInputsOwnPrimitives) {
  write("in.scene", "canvas 20 20\nline 0 9 5 9\nline 0 30 5 40\nline 1 8 1 2\nline 0 5 5 5\n");
  EXPECT_THAT(exported("--input in.scene --sweep order=rows", "line"),
              ElementsAre("line 1 8 1 2", "line 0 5 5 5", "line 0 9 5 9", "line 0 30 5 40"));
  EXPECT_EQ(exported("--input in.scene --sweep colors=2", "line"),
            exported("--input in.scene", "line"));
  EXPECT_THAT(exported("--input in.scene --sweep colors=2", "color"), testing::SizeIs(2));

  const std::string lines = "lines-8 --canvas 64x48";
  const std::vector<std::string> given = exported(lines, "line");
  const std::vector<std::string> shuffled = exported(lines + " --sweep order=shuffled", "line");
  EXPECT_EQ(exported(lines + " --sweep order=given", "line"), given);
  EXPECT_NE(shuffled, given);
  EXPECT_THAT(shuffled, testing::UnorderedElementsAreArray(given));
  EXPECT_THAT(exported(lines + " --sweep colors=7", "color"), testing::SizeIs(7));
}

TEST_F(SweepProgram, ExportsThePointThatARunDraws) {
  const std::string point =
      " --canvas 64x48 --sweep length=5 --sweep primitives=77 --sweep colors=3 --sweep order=rows";
  EXPECT_THAT(exported("lines-8" + point, "line"), testing::SizeIs(77));
  const auto hash_of = [this](const std::string& selection) {
    EXPECT_EQ(program("run --kernel line/simd --repetitions 1 --out out " + selection).status, 0);
    return reports::read_results(folder / "out").rows.at(0).workload_hash;
  };
  EXPECT_EQ(hash_of("--input out.scene"), hash_of("--workload lines-8" + point));
  EXPECT_THAT(program("export lines-8 --sweep length=4,8 -o two.scene").errors,
              HasSubstr("give one value"));
}

TEST_F(SweepProgram, RacesAnInputPaddedAndColdAndMarksItsSmallBatch) {
  write("in.scene", "canvas 20 20\nline 0 9 5 9\n");
  const Outcome outcome = program(
      "run --input in.scene --kernel line/simd --sweep padding=0,12 --sweep cache --repetitions 1 "
      "--pixel-format rgba32 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("† A batch this small"));
  const std::vector<Row> rows = reports::read_results(folder / "out").rows;
  ASSERT_EQ(rows.size(), 4);
  EXPECT_EQ(rows.back().params, (reports::Params{{"cache", "cold"}, {"padding", 12.0}}));
  EXPECT_THAT(program("report out --format csv").output, HasSubstr(",param_cache,param_padding,"));
}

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
           {"order=sorted", "'sorted' is not one of given, rows, shuffled"},
           {"colors=0", "colors: '0'"},
           {"primitives --workload lines-world", "primitives"},
           {"order --workload flood-open", "order"},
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
