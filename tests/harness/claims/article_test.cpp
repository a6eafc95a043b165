#include "harness/study/article/article.hpp"

#include <map>

#include "harness/study/claims/line_loops.hpp"
#include "tests/harness/claims/fixtures.hpp"

namespace rasterbench::harness {
namespace {

using testing::EndsWith;
using testing::Not;
using testing::StartsWith;

/// The kernels in `times` take that long, and the others take 1.
std::vector<Row> rows_with(const std::map<std::string, double>& times) {
  return made_up_rows([&times](const std::string& kernel, const Recipe&) {
    return times.contains(kernel) ? times.at(kernel) : 1;
  });
}

double length_in(const Recipe& workload) {
  const auto length = workload.params.find("length");
  return length == workload.params.end() ? 64 : std::get<double>(length->second);
}

void fail_kernel(std::vector<Row>& rows, std::string_view kernel) {
  for (Row& row : rows) {
    if (row.kernel != kernel) continue;
    row.check.status = Status::failed;
    row.seconds.clear();
  }
}

/// Makes every other round of the DDAs twice as slow, and those of the rest in the other rounds.
void add_noise(std::vector<Row>& rows) {
  for (Row& row : rows) {
    for (std::size_t round = row.kernel.starts_with("dda") ? 0 : 1; round < row.seconds.size();
         round += 2) {
      row.seconds[round] *= 2;
    }
  }
}

LoopCounts made_up_counts(const std::map<std::string, reports::Counts>& in_100_pixels) {
  LoopCounts counts;
  for (const auto& [kernel, totals] : in_100_pixels) {
    counts.rows.push_back({.kernel = kernel, .pixels = 100, .counts = totals});
  }
  return counts;
}

reports::Explanation explained(std::string_view id, const Measurements& run) {
  for (const reports::Explanation& explanation : write_explanations(run)) {
    if (explanation.id == id) return explanation;
  }
  throw std::invalid_argument("no such explanation");
}

TEST(Opening, SaysYesWhenBresenhamBeatsEveryDda) {
  const std::vector<Row> rows = rows_with({{"dda", 6},
                                           {"dda-double", 7},
                                           {"dda-slope", 5},
                                           {"dda-lrint", 3},
                                           {"dda-truncate", 2},
                                           {"dda-fixed", 4}});
  const reports::Opening opening = write_opening({rows});
  EXPECT_EQ(opening.answer,
            "Yes: Bresenham is 6.0 times as fast as the textbook DDA, and is 2.0 times as fast as "
            "the truncating DDA.");
  EXPECT_EQ(opening.when,
            "Those figures are for lines in every direction, at mean lengths from 4 to 512. "
            "Against the truncating DDA, Bresenham wins at lengths 4 to 512.");
  EXPECT_THAT(opening.why,
              StartsWith("The textbook DDA loses time by calling a rounding function"));
  EXPECT_THAT(opening.why, HasSubstr("it is 2.0 times as fast as before."));
  EXPECT_THAT(opening.why, EndsWith("branches at every pixel."));

  const auto& chart = std::get<reports::CurveChart>(opening.exhibit->chart);
  EXPECT_THAT(chart.xs, ElementsAre(4, 16, 64, 256, 512));
  EXPECT_EQ(chart.curves.back().label, "truncating DDA");
  // A pass takes 2 s, give or take 1%, for two million pixels.
  EXPECT_NEAR(chart.curves.back().ys[0], 1000, 5);
}

TEST(Opening, SaysNoWhenItLosesOrTies) {
  EXPECT_THAT(
      write_opening({made_up_rows(ddas_slower_by(0.5))}).answer,
      StartsWith("No: Bresenham takes 2.0 times as long as the textbook DDA, and takes 2.0"));
  const reports::Opening tied = write_opening({rows_with({})});
  EXPECT_THAT(tied.answer, StartsWith("No: Bresenham ties with the textbook DDA, and ties with"));
  EXPECT_THAT(tied.when, EndsWith("Bresenham ties at lengths 4 to 512."));
  EXPECT_THAT(tied.why, StartsWith("The textbook DDA rounds twice a pixel. With "
                                   "the CPU's own instruction it is no faster."));
}

TEST(Opening, SaysOnWhatItDependsAndWhere) {
  const std::vector<Row> by_dda =
      made_up_rows([](const std::string& kernel, const Recipe& workload) {
        if (kernel == "dda-fixed") return length_in(workload) < 100 ? 0.5 : 1;
        return ddas_slower_by(length_in(workload) < 10 ? 2 : 5)(kernel, workload);
      });
  const LoopCounts counts =
      made_up_counts({{"bresenham", {.mispredicts = 15}}, {"dda-fixed", {.mispredicts = 2}}});
  const reports::Opening opening = write_opening({by_dda, counts});
  EXPECT_EQ(opening.answer,
            "It depends on the DDA: Bresenham is 2.0 to 5.0 times as fast as the textbook DDA, but "
            "takes up to 2.0 times as long as the fixed-point DDA.");
  EXPECT_THAT(opening.when, EndsWith("loses at lengths 4 to 64 and ties at lengths 256 to 512."));
  EXPECT_THAT(opening.why,
              EndsWith("wrong 15 times in 100 pixels, against 2 for the fixed-point DDA."));

  const std::vector<Row> by_line =
      made_up_rows([](const std::string& kernel, const Recipe& workload) {
        return ddas_slower_by(length_in(workload) / 64)(kernel, workload);
      });
  EXPECT_THAT(
      write_opening({by_line}).answer,
      StartsWith("It depends on the line: Bresenham beats the textbook DDA at length 512 but "
                 "loses at length 4"));
  EXPECT_THAT(
      write_opening({by_line}).when,
      EndsWith("loses at lengths 4 to 16, ties at length 64 and wins at lengths 256 to 512."));
}

TEST(Opening, NamesEachOutcomeOfACloseRaceOnce) {
  std::vector<Row> rows = made_up_rows([](const std::string& kernel, const Recipe& workload) {
    if (kernel == "dda-fixed") return length_in(workload) == 64 ? 1 : 0.5;
    return ddas_slower_by(3)(kernel, workload);
  });
  EXPECT_THAT(write_opening({rows}).when,
              EndsWith("Bresenham loses at lengths 4 to 16 and 256 to 512 and ties at length 64."));
  for (Row& row : rows) {
    if (length_of(row) == 4 || length_of(row) == 64 || length_of(row) == 512) row.seconds.resize(1);
  }
  EXPECT_THAT(write_opening({rows}).when,
              EndsWith("Bresenham loses at lengths 16 and 256 and has no clear result elsewhere."));
}

TEST(Opening, ClaimsNothingFromNoiseOrFromOneRound) {
  std::vector<Row> noisy = rows_with({});
  add_noise(noisy);
  std::vector<Row> brief = made_up_rows(ddas_slower_by(3));
  for (Row& row : brief) row.seconds.resize(1);
  for (const std::vector<Row>& rows : {noisy, brief}) {
    const reports::Opening opening = write_opening({rows});
    EXPECT_THAT(opening.answer,
                StartsWith("This run leaves it open: Bresenham cannot be told from"));
    EXPECT_THAT(opening.when, EndsWith("has no clear result at lengths 4 to 512."));
  }
}

TEST(Article, SaysWhichKernelHasNoTimes) {
  for (const char* kernel : {"bresenham", "dda-fixed"}) {
    std::vector<Row> rows = rows_with({});
    fail_kernel(rows, kernel);
    const std::string missing = std::string("line/") + kernel + " has ";
    const reports::Opening opening = write_opening({rows});
    EXPECT_THAT(opening.answer, StartsWith(missing + "no times"));
    EXPECT_EQ(opening.when + opening.why, "");
    EXPECT_FALSE(opening.exhibit);
    for (const char* id : {"loops", "set-up", "cache"}) {
      EXPECT_THAT(explained(id, {rows}).answer, StartsWith(missing)) << id;
    }
    // The other loops keep their times.
    EXPECT_EQ(std::get<reports::BarChart>(explained("loops", {rows}).exhibit->chart).bars.size(),
              11);
  }
  EXPECT_THAT(write_opening({}).answer, HasSubstr("nothing can be said"));
}

TEST(SpeedClaims, HaveWordsForEachOutcome) {
  const auto answer = [](const char* id, const std::vector<Row>& rows) {
    return judged(id, {rows}).answer;
  };
  EXPECT_THAT(answer("midpoint-faster", made_up_rows(ddas_slower_by(3))),
              StartsWith("Over lengths and slopes, the midpoint line is 3.0 times as fast as the "
                         "textbook DDA, and is 3.0"));
  EXPECT_THAT(answer("bresenham-faster", rows_with({{"dda", 4}, {"dda-lrint", 0.5}})),
              EndsWith("textbook DDA, but takes 2.0 times as long as the CPU-rounding DDA."));
  const char* const direct = "dda-faster-than-direct";
  EXPECT_THAT(answer(direct, rows_with({{"direct", 2}})),
              EndsWith("is 2.0 times as fast as the line equation."));
  EXPECT_THAT(answer(direct, rows_with({{"dda-slope", 2}})),
              EndsWith("takes 2.0 times as long as the line equation."));
  EXPECT_THAT(answer(direct, rows_with({})), EndsWith("ties with the line equation."));
  EXPECT_THAT(answer(direct, rows_with({{"direct", 1.08}})), EndsWith("The verdict stays open."));
  EXPECT_EQ(answer("rounding-is-the-cost", rows_with({{"dda", 3}})),
            "Over lengths and slopes, rounding matters: truncating is 3.0 times as fast as "
            "rounding. Floating point matters little: fixed point ties with floats.");
  const auto caption = [direct](const std::vector<Row>& rows) {
    return judged(direct, {rows}).exhibit->caption;
  };
  EXPECT_THAT(caption(rows_with({{"dda-slope", 2}})), HasSubstr("must wait"));
  EXPECT_THAT(caption(rows_with({{"direct", 2}})), Not(HasSubstr("must wait")));
}

TEST(SpeedClaims, SayWhenTheBranchlessLoopAloneChangesTheVerdict) {
  const std::vector<Row> rows = made_up_rows([](const std::string& kernel, const Recipe& workload) {
    return kernel == "bresenham-branchless" ? 3 : ddas_slower_by(2)(kernel, workload);
  });
  const Claim claim = judged("bresenham-faster", {rows});
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.answer, EndsWith("DDA. Counting branchless Bresenham changes the verdict."));
  EXPECT_THAT(judged("bresenham-faster", {made_up_rows(ddas_slower_by(2))}).answer,
              EndsWith("DDA."));
}

TEST(SpeedClaims, StayShortInTheirWordiestCases) {
  // `judged` checks the length. Each loop is one of: noisy, ahead by a varying lead, or now ahead
  // and now behind.
  const auto time = [](int kind, const Recipe& workload) {
    return std::array{1.0, 1.08 + length_in(workload) / 64, length_in(workload) / 60}.at(
        static_cast<std::size_t>(kind));
  };
  for (int kinds = 0; kinds < 27; ++kinds) {
    std::vector<Row> rows = made_up_rows([&](const std::string& kernel, const Recipe& workload) {
      if (kernel == "dda") return time(kinds % 3, workload);
      if (kernel == "dda-fixed") return time(kinds / 3 % 3, workload);
      return kernel.starts_with("dda") ? time(kinds / 9, workload) : 1;
    });
    if (kinds % 2 == 0) add_noise(rows);
    for (const char* id : {"bresenham-faster", "dda-faster-than-direct", "rounding-is-the-cost",
                           "midpoint-faster"}) {
      EXPECT_TRUE(judged(id, {rows}).exhibit) << id;
    }
  }
}

TEST(Loops, AreAllTheScalarLineKernels) {
  std::vector<std::string> scalar;
  for (const kernels::Kernel& kernel : kernels::family_of<Line>().kernels) {
    if (kernel.technique == kernels::Technique::scalar)
      scalar.push_back("line/" + std::string(kernel.name));
  }
  EXPECT_THAT(line_loop_names(), testing::UnorderedElementsAreArray(scalar));
}

TEST(Loops, SetCountsBesideTimesOrSayHowToGetThem) {
  const std::vector<Row> rows = rows_with({{"dda", 4}, {"dda-double", 4}, {"run-slice", 2}});
  const reports::Explanation uncounted = explained("loops", {rows});
  EXPECT_THAT(uncounted.answer,
              HasSubstr("gain: the CPU-rounding DDA is 4.0 times as fast as the textbook DDA."));
  EXPECT_THAT(uncounted.answer, HasSubstr("That needs Valgrind"));
  EXPECT_EQ(uncounted.command, "scripts/claims");
  EXPECT_EQ(uncounted.steps.back().finding, "It takes 2.0 times as long as Bresenham.");
  EXPECT_EQ(uncounted.steps.back().costs.size(), 1);
  EXPECT_THAT(explained("loops", {rows_with({})}).answer, HasSubstr("no step clearly gains"));

  LoopCounts counts =
      made_up_counts({{"dda", {.instructions = 8100}}, {"bresenham", {.instructions = 940}}});
  const reports::Explanation counted = explained("loops", {rows, counts});
  EXPECT_THAT(counted.answer, EndsWith("runs 81 instructions a pixel, and Bresenham 9.4."));
  EXPECT_EQ(counted.command, "");
  EXPECT_EQ(figure_of(counted, "dda: instructions a pixel"), 81);
  counts.rows.push_back({.kernel = "midpoint", .check = {.message = "it crashed"}});
  EXPECT_THAT(explained("loops", {rows, counts}).answer,
              EndsWith("midpoint was not counted: it crashed."));
}

TEST(SetUp, IsPartedFromThePixels) {
  const std::vector<Row> rows = made_up_rows([](const std::string& kernel, const Recipe& workload) {
    const double lines = 2e6 / (length_in(workload) + 1);
    // The quietest round takes 0.99 of this.
    return (kernel == "bresenham" ? 30 * lines + 2 * 2e6 : 12 * lines + 3 * 2e6) * 1e-9 / 0.99;
  });
  EXPECT_EQ(
      explained("set-up", {rows}).answer,
      "Bresenham takes 30 ns to set up a line, and 2.0 ns for each pixel. The fixed-point DDA "
      "takes 12 and 3.0. So setting up one of Bresenham's lines costs as much as 15 of its "
      "pixels.");
}

TEST(Cache, MattersOnlyIfItChangesWhoWins) {
  EXPECT_THAT(
      explained("cache", {made_up_rows(ddas_slower_by(2))}).answer,
      StartsWith("Not on short lines: the canvas does not change who wins. On a canvas that "
                 "fits the first-level cache, Bresenham is 2.0 times as fast as"));
  const auto cached_ddas_slower_by = [](double factor) {
    return made_up_rows([factor](const std::string& kernel, const Recipe& workload) {
      return ddas_slower_by(workload.canvas == cached_canvas ? factor : 2)(kernel, workload);
    });
  };
  EXPECT_THAT(explained("cache", {cached_ddas_slower_by(1)}).answer,
              StartsWith("In part: one canvas shows a lead where the other shows a tie."));
  const std::vector<Row> rows = cached_ddas_slower_by(0.5);
  EXPECT_THAT(explained("cache", {rows}).answer,
              testing::AllOf(StartsWith("In part: the canvas changes who wins."),
                             HasSubstr("Bresenham takes 2.0 times as long")));
  // No verdict rests on the small canvas.
  EXPECT_EQ(judged("bresenham-faster", {rows}).verdict, ClaimVerdict::holds);
}

/// The rows of a build in which every DDA takes `factor` times as long as the other loops.
void add_build_rows(std::vector<Row>& rows, const std::string& build, double factor) {
  for (Row row : made_up_rows(ddas_slower_by(factor))) {
    if (row.family != "circle" && length_of(row) != typical_length) continue;
    row.role = reports::Role::plugin;
    row.params.clear();
    row.kernel += "@" + build;
    row.version = build;
    rows.push_back(row);
  }
}

TEST(Conditions, SayHowTheAnswerMovesWithALearntBatchAndAColdCache) {
  const std::vector<Row> rows = made_up_rows([](const std::string& kernel, const Recipe& recipe) {
    if (kernel != "dda-fixed" || recipe.params.contains("cache")) return 1.0;
    return recipe.params.contains("primitives") ? 2.0 : 0.5;
  });
  const reports::Explanation learnt = explain_learning({rows});
  EXPECT_THAT(learnt.answer, StartsWith("The ranking turns over."));
  const reports::Explanation cold = explain_cold_cache({rows});
  EXPECT_THAT(cold.answer, StartsWith("A lead becomes a tie."));
  EXPECT_NEAR(figure_of(cold, "bresenham over dda-fixed, warm"), 0.5, 0.01);
  EXPECT_NEAR(figure_of(cold, "bresenham over dda-fixed, cold"), 1, 0.02);
}

TEST(Builds, MakeAGridOfWhoWins) {
  std::vector<Row> rows = rows_with({});
  EXPECT_EQ(explained("builds", {rows}).command, "scripts/claims");
  add_build_rows(rows, "GCC -O0", 3);
  add_build_rows(rows, "GCC -O2", 0.5);
  add_build_rows(rows, "Clang -O2", 1);
  fail_kernel(rows, "dda-fixed@Clang -O2");
  const reports::Explanation builds = explained("builds", {rows});
  EXPECT_THAT(
      builds.answer,
      StartsWith("Against the textbook DDA, Bresenham wins in 1 build, loses in 1 and ties in 1."));
  EXPECT_THAT(builds.answer, EndsWith("wins in 1 build, loses in 1 and has no clear result in 1."));
  const std::string win = "Bresenham 3.0×";
  std::vector<std::vector<std::string>> grid;
  for (const reports::TableRow& row : builds.table->rows) {
    grid.push_back({row.heading});
    for (const auto& [text, is_bold] : row.cells)
      grid.back().push_back(is_bold ? "*" + text : text);
  }
  const std::string loss = "*DDA 2.0×";
  EXPECT_THAT(grid, ElementsAre(ElementsAre("GCC -O0", win, win, win, win, "midpoint 3.0×"),
                                ElementsAre("GCC -O2", loss, loss, loss, loss, loss),
                                ElementsAre("Clang -O2", "tie", "tie", "tie", "no time", "tie")));
  // A build changes none of the library's own findings.
  EXPECT_EQ(judged("bresenham-faster", {rows}).verdict, ClaimVerdict::fails);
}

TEST(SoftFloat, IsToldInCountsAndNeverInTimes) {
  EXPECT_EQ(explained("soft-float", {}).command, "scripts/claims --soft-float");
  std::vector<EmulatedCount> counts = {{"line", "bresenham", 32, 9},
                                       {"line", "bresenham", 64, 12},
                                       {"line", "dda", 32, 144},
                                       {"line", "dda-fixed", 32, 9.2},
                                       {"line", "dda-fixed", 64, 15}};
  const auto told = [&counts] { return explained("soft-float", {.emulated = counts}); };
  EXPECT_THAT(told().answer,
              EndsWith("Bresenham runs 9.0 instructions a pixel. The textbook DDA runs 144, 16 "
                       "times as many. The fixed-point DDA runs 9.2, about as many."));
  EXPECT_THAT(told().note,
              EndsWith("64-bit integers, Bresenham runs 12 and the fixed-point DDA 15."));
  EXPECT_THAT(told().answer, Not(HasSubstr("fast")));
  counts[3].instructions_per_pixel = 6;
  EXPECT_THAT(told().answer, EndsWith("runs 6.0, which is fewer."));
  counts[2].has_right_pixels = false;
  EXPECT_THAT(told().answer, HasSubstr("The textbook DDA has no count."));
  EXPECT_THAT(told().answer, EndsWith("These drew wrong pixels: line/dda, 32-bit."));
  counts[0].has_right_pixels = false;
  EXPECT_THAT(told().answer, StartsWith("Bresenham has no count"));
}

}  // namespace
}  // namespace rasterbench::harness
