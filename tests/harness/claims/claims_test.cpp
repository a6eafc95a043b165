
#include <map>
#include <nlohmann/json.hpp>

#include "harness/study/claims/line_errors.hpp"
#include "harness/system/os/os.hpp"
#include "kernels/core/observer.hpp"
#include "tests/harness/claims/fixtures.hpp"

namespace rasterbench::harness {
namespace {

kernels::Kernel tracing(decltype(kernels::Kernel::trace) trace) {
  return {.name = "stand-in",
          .description = "",
          .draw = registered_kernel("line", "dda").draw,
          .trace = trace};
}

/// Evidence in which `stand_in` takes the place of the kernel called `name`.
Evidence with_stand_in(std::string_view name, const kernels::Kernel& stand_in) {
  return {.kernel = [name, &stand_in](std::string_view family,
                                      std::string_view wanted) -> const kernels::Kernel& {
    return wanted == name ? stand_in : registered_kernel(family, wanted);
  }};
}

TEST(Claims, MadeUpTimingsLeadToEachVerdict) {
  for (const char* id : {"bresenham-faster", "midpoint-faster"}) {
    const auto verdict_at = [id](double factor) {
      return judged(id, {made_up_rows(ddas_slower_by(factor))}).verdict;
    };
    EXPECT_EQ(verdict_at(2), ClaimVerdict::holds);
    EXPECT_EQ(verdict_at(1.07), ClaimVerdict::inconclusive);
    EXPECT_EQ(verdict_at(1.01), ClaimVerdict::fails);
    EXPECT_EQ(verdict_at(0.5), ClaimVerdict::fails);
  }
  const char* const direct = "dda-faster-than-direct";
  EXPECT_EQ(judged(direct, {made_up_rows(ddas_slower_by(0.5))}).verdict, ClaimVerdict::holds);
  EXPECT_EQ(judged(direct, {made_up_rows(ddas_slower_by(1))}).verdict, ClaimVerdict::fails);
}

TEST(Claims, DependsSaysOnWhatAndWhereItFlips) {
  const auto time = [](const std::string& kernel, const Recipe& workload) {
    const auto length = workload.params.find("length");
    if (kernel == "dda-truncate" && length != workload.params.end()) {
      return std::get<double>(length->second) / 32;
    }
    return kernel == "dda-fixed" ? 0.5 : ddas_slower_by(3)(kernel, workload);
  };
  const Claim claim = judged("bresenham-faster", {made_up_rows(time)});
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.summary,
              HasSubstr("sometimes beats dda-truncate, and never clearly beats dda-fixed"));
  EXPECT_THAT(claim.summary, HasSubstr("dda-truncate, trading places near length 32"));
  EXPECT_NEAR(figure_of(claim, "bresenham over dda, least"), 3, 0.07);
}

TEST(Claims, RoundingIsTheCostOnlyIfEachRemovalPays) {
  const auto verdict_with_fixed_at = [](double fixed) {
    const std::map<std::string, double> times = {{"dda-truncate", 2}, {"dda-fixed", fixed}};
    const auto time = [&times](const std::string& kernel, const Recipe&) {
      return times.contains(kernel) ? times.at(kernel) : 4;
    };
    return judged("rounding-is-the-cost", {made_up_rows(time)}).verdict;
  };
  EXPECT_EQ(verdict_with_fixed_at(1), ClaimVerdict::holds);
  EXPECT_EQ(verdict_with_fixed_at(2), ClaimVerdict::depends);
}

TEST(Claims, AKernelThatFailedItsCheckLeavesItsClaimOpen) {
  std::vector<Row> rows = made_up_rows(ddas_slower_by(2));
  Row& failed = *std::find_if(rows.begin(), rows.end(),
                              [](const Row& row) { return row.kernel == "dda-fixed"; });
  failed.check.status = Status::failed;
  failed.seconds.clear();
  const Claim claim = judged("bresenham-faster", {rows});
  EXPECT_EQ(claim.verdict, ClaimVerdict::inconclusive);
  EXPECT_THAT(claim.summary, HasSubstr("line/dda-fixed has no times"));
}

TEST(Claims, MeasuringTellsWrongPixelsFromTies) {
  // The true line has y = 0, 0.5, 1, 1.5, 2.
  const kernels::Kernel scripted = tracing([](const kernels::Batch&, kernels::Observer& observer) {
    for (const Point pixel : {Point{0, 0}, {1, 0}, {2, 1}, {3, 2}, {4, 4}}) {
      observer.plot(pixel.x, pixel.y);
    }
  });
  const LineErrors errors = measure_line(scripted, {{0, 0}, {4, 2}});
  EXPECT_EQ(errors.other_ties, 1);
  EXPECT_EQ(errors.not_nearest, 1);
  EXPECT_EQ(errors.missed_ends, 1);
  EXPECT_EQ(errors.worst_distance, 2);
  EXPECT_EQ(errors.squared_distances, 4.5);

  const LineErrors exact =
      measure_lines(registered_kernel("line", "bresenham"), lines_from_origin(9));
  EXPECT_EQ(exact.not_nearest + exact.other_ties + exact.missed_ends, 0);
}

TEST(Claims, AccuracyVerdictsFollowTheKernels) {
  const Evidence exact_dda = with_stand_in("dda", registered_kernel("line", "bresenham"));
  const Claim smoother = judged("bresenham-smoother", exact_dda);
  EXPECT_EQ(smoother.verdict, ClaimVerdict::fails);
  EXPECT_THAT(smoother.answer, HasSubstr("as accurate as Bresenham at every length"));
  const Claim by_slope = judged("drift-by-slope", exact_dda);
  EXPECT_EQ(by_slope.verdict, ClaimVerdict::fails);
  EXPECT_THAT(by_slope.answer, HasSubstr("at middle slopes. Far from it, the same is true."));
  EXPECT_THAT(judged("dda-drifts", exact_dda).answer, HasSubstr("At length 8,192 it is 0.0%."));
  EXPECT_THAT(
      judged("dda-drifts", with_stand_in("bresenham", registered_kernel("line", "dda"))).answer,
      testing::ContainsRegex("Bresenham sets [0-9,]+ such pixels"));

  const kernels::Kernel one_pixel =
      tracing([](const kernels::Batch&, kernels::Observer& observer) { observer.plot(3, 0); });
  EXPECT_EQ(judged("dda-vertical", with_stand_in("dda", one_pixel)).verdict, ClaimVerdict::holds);
  EXPECT_EQ(judged("dda-drifts", with_stand_in("dda", one_pixel)).verdict, ClaimVerdict::fails);
}

TEST(Claims, MemoryComparesVariablesWithVariablesAndStackWithStack) {
  // Four floats and a count, against p, dx, dy, a count, and the pen's place and two steps.
  kernels::Kernel dda = registered_kernel("line", "dda");
  dda.draw = registered_kernel("line", "bresenham").draw;
  const Claim claim = judged("dda-memory", with_stand_in("dda", dda));
  EXPECT_EQ(claim.verdict, ClaimVerdict::fails);
  EXPECT_THAT(claim.answer, testing::StartsWith("False of its loop: 5 variables, against "
                                                "Bresenham's 7. False of a whole call"));
  EXPECT_EQ(figure_of(claim, "dda, length 10: loop state"), 24);

  // One wide variable is still one.
  dda.trace = [](const kernels::Batch&, kernels::Observer& observer) { observer.variable(4000); };
  EXPECT_EQ(judged("dda-memory", with_stand_in("dda", dda)).verdict, ClaimVerdict::fails);
  dda.trace = [](const kernels::Batch&, kernels::Observer& observer) {
    for (int i = 0; i < 8; ++i) observer.variable(1);
  };
  EXPECT_EQ(judged("dda-memory", with_stand_in("dda", dda)).verdict, ClaimVerdict::depends);
}

TEST(Claims, StackIsThatOfTheTimedCall) {
  kernels::Kernel deep = registered_kernel("line", "dda");
  deep.draw = [](const CanvasView&, const kernels::Batch&, const kernels::Execution&) {
    // AddressSanitizer may move an array off the stack, but not alloca's block.
    static_cast<volatile char*>(alloca(20'000))[0] = 0;
  };
  const Claim claim = judged("dda-memory", with_stand_in("dda", deep));
  EXPECT_NEAR(figure_of(claim, "dda, length 10: stack"), 21'000, 1000);
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.answer, HasSubstr("True of a whole call"));
}

TEST(Claims, HeapIsMeasured) {
  if (!os::heap_bytes_in_use()) GTEST_SKIP() << "this allocator does not tell";
  const kernels::Kernel listing =
      tracing([](const kernels::Batch& line, kernels::Observer& observer) {
        const std::vector<Point> path = written_pixels(registered_kernel("line", "dda"), line);
        observer.plot(path.back().x, path.back().y);
      });
  const Claim claim = judged("dda-memory", with_stand_in("dda", listing));
  EXPECT_NE(claim.verdict, ClaimVerdict::fails);
  EXPECT_GE(figure_of(claim, "dda, length 2000: heap"), 2000 * sizeof(Point));
  EXPECT_THAT(claim.answer, HasSubstr("On a long line, DDA allocates "));
}

TEST(Claims, FillsPaintWhatTheirSketchesAllow) {
  const Claim corner = judged("fill-connectivity");
  EXPECT_EQ(corner.verdict, ClaimVerdict::holds);
  EXPECT_THAT(corner.summary, HasSubstr("paints 15 and the 8-connected fill paints 30"));
  EXPECT_EQ(std::get<reports::PixelPicture>(corner.exhibit->chart).grids.size(), 3);
  const Claim stripe = judged("boundary-stops-early");
  EXPECT_EQ(stripe.verdict, ClaimVerdict::holds);
  EXPECT_THAT(stripe.summary, HasSubstr("paints 24 and boundary/stack paints 54"));

  const std::vector<Row> rows = made_up_rows(ddas_slower_by(1));
  Evidence no_spans = with_stand_in("span", registered_kernel("flood", "stack"));
  no_spans.rows = rows;
  EXPECT_EQ(judged("span-fill", no_spans).verdict, ClaimVerdict::fails);
  EXPECT_THAT(judged("span-fill", {rows}).answer,
              HasSubstr("At best, in an empty canvas, spans need 2 stack entries"));
}

/// Runs a claim's trace command, and reads its output without the code under test.
class ClaimTraces : public ProgramTest {
 protected:
  struct Path {  // NOLINT(bugprone-exception-escape): a JSON value allocates as it is destroyed.
    std::vector<double> shape;  ///< The command's numbers.
    std::vector<Point> pixels;
    nlohmann::json last_step;
  };

  /// The path of the command's first kernel.
  Path follow(const Claim& claim) {
    const std::string arguments = claim.trace.substr(std::string_view("rasterbench ").size());
    EXPECT_EQ(program(arguments).status, 0) << claim.trace;
    Path path;
    std::istringstream words(arguments.substr(arguments.find(' ', 6)));
    for (double number = 0; words >> number;) path.shape.push_back(number);
    const std::string first = arguments.substr(0, arguments.find(" --kernel dda") + 13);
    const auto json = nlohmann::json::parse(program(first + " --format json").output);
    path.pixels.push_back({json["start"][0], json["start"][1]});
    for (const auto& step : json["steps"]) path.pixels.push_back({step["x"], step["y"]});
    path.last_step = json["steps"].back();
    return path;
  }
};

TEST_F(ClaimTraces, DriftShowsAPixelThatIsNotTheNearest) {
  const Claim claim = judged("dda-drifts");
  EXPECT_EQ(claim.verdict, ClaimVerdict::holds);
  const Path path = follow(claim);
  const double n = path.shape[2];
  const double d = path.shape[3];
  EXPECT_TRUE(std::any_of(path.pixels.begin(), path.pixels.end(), [=](Point pixel) {
    return 2 * std::abs(pixel.y * n - pixel.x * d) > n;
  }));
}

TEST_F(ClaimTraces, SlopeShowsMoreThanTheMeanDrift) {
  const Claim claim = judged("drift-by-slope");
  const Path path = follow(claim);
  const double x = path.last_step["position"][0];
  const double y = path.last_step["position"][1];
  EXPECT_GT(std::hypot(x - path.shape[2], y - path.shape[3]),
            figure_of(claim, "mean drift from 0, near slope 1"));
}

TEST_F(ClaimTraces, SmootherShowsAMissedEnd) {
  const Path path = follow(judged("bresenham-smoother"));
  EXPECT_GT(std::hypot(path.pixels.back().x - path.shape[2], path.pixels.back().y - path.shape[3]),
            0);
}

TEST_F(ClaimTraces, VerticalShowsTheWholeLine) {
  const Claim claim = judged("dda-vertical");
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.summary, testing::StartsWith("True of the form that steps x"));
  EXPECT_EQ(figure_of(claim, "set by the slope form"), 1);
  EXPECT_THAT(claim.answer,
              HasSubstr("always steps x sets 1. One that steps along the longer axis sets 9."));
  const Path path = follow(claim);
  ASSERT_EQ(path.pixels.size(), 9);
  for (std::size_t i = 0; i < 9; ++i) EXPECT_EQ(path.pixels[i], (Point{3, static_cast<int>(i)}));
}

TEST_F(ClaimTraces, DuplicatesShowsAPixelTwice) {
  const Claim claim = judged("no-duplicates");
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.answer,
              testing::StartsWith("On lines, neither plots a pixel twice. On circles, 28%"));
  const std::vector<Point> pixels = follow(claim).pixels;
  EXPECT_NE(std::adjacent_find(pixels.begin(), pixels.end()), pixels.end());
}

TEST_F(ClaimTraces, DensityShowsASparseDiagonal) {
  const Claim claim = judged("even-density");
  EXPECT_EQ(claim.verdict, ClaimVerdict::fails);
  // 1 - cos 45° is 0.29.
  EXPECT_THAT(claim.answer, HasSubstr("lines are 29% less dense at 45°"));
  const Path path = follow(claim);
  EXPECT_NEAR(
      static_cast<double>(path.pixels.size() - 1) / std::hypot(path.shape[2], path.shape[3]),
      std::sqrt(0.5), 1e-9);
}

TEST_F(ClaimTraces, CirclesShowsAPixelThatMidpointBetters) {
  const Claim claim = judged("dda-circles", {made_up_rows(ddas_slower_by(2))});
  EXPECT_THAT(claim.answer,
              testing::MatchesRegex("“Cannot” is false.*“Less accurately” is true.*"));
  EXPECT_EQ(claim.verdict, ClaimVerdict::depends);
  EXPECT_THAT(claim.exhibit->caption, HasSubstr("takes 2.0 times as long"));
  const Path path = follow(claim);
  // The midpoint circle is never as far as half a pixel from the true one.
  EXPECT_TRUE(std::any_of(path.pixels.begin(), path.pixels.end(), [&path](Point pixel) {
    return std::abs(std::hypot(pixel.x, pixel.y) - path.shape[2]) > 0.5;
  }));
}

TEST_F(ClaimTraces, TheCommandRefusesAnUnwritableFolderBeforeItTimes) {
  write("taken", "");
  const Outcome outcome = program("claims --out taken/study");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("taken"));
  EXPECT_EQ(outcome.output, "");
}

TEST_F(ClaimTraces, TheCommandRefusesWhatItsScriptDidNotBuild) {
  const Outcome plugin = program("claims --build " RASTERBENCH_EXAMPLE_PLUGIN);
  EXPECT_EQ(plugin.status, 2);
  EXPECT_THAT(plugin.errors, HasSubstr("is not a build from scripts/claims"));
  const Outcome missing = program("claims --soft-float absent");
  EXPECT_EQ(missing.status, 2);
  EXPECT_THAT(missing.errors, HasSubstr("--soft-float: absent: No such file"));
}

}  // namespace
}  // namespace rasterbench::harness
