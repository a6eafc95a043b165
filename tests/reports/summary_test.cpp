#include "reports/views/summary.hpp"

#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::HasSubstr;
using testing::Not;

Row summary_row(const std::string& kernel, double seconds, int threads = 1) {
  Row row = timed_row(kernel, std::vector(6, seconds));
  row.textbook = kernel == "bresenham";
  row.threads = threads;
  return row;
}

std::string summary_of(const std::vector<Row>& rows, const Controls& controls = steady_controls()) {
  return format_summary(group_into_races(rows), std::vector<Context>{{.controls = controls}});
}

TEST(Summary, HasALineForEachFamilyAndFormat) {
  std::vector rows = {summary_row("bresenham", 0.008), summary_row("auto", 0.004, 2),
                      summary_row("bresenham", 0.008), summary_row("auto", 0.001, 2),
                      summary_row("simd", 0.001),      timed_row("broken", {})};
  rows[0].pixel_format = rows[1].pixel_format = "gray8";
  rows[4].family = rows[5].family = "disc";
  rows[5].check.status = Status::failed;
  EXPECT_EQ(summary_of(rows), R"(
Summary (ratios to the textbook kernel; geometric means over each family's races)
  family  format  fastest          ratio  interval  vs textbook  Mpx/s  1 thread
  line    gray8   auto, 2 threads  2.00x    ±1.0%   bresenham      500     1.00x
  line    rgba32  auto, 2 threads  8.00x    ±1.0%   bresenham    2,000     1.00x
  disc    rgba32  simd                 -        -   -            2,000         -

FAILED, and so not ranked:
  disc/broken
)");
}

TEST(Summary, ShortensNoBuiltInNameBesideThePeers) {
  std::vector rows = {summary_row("forward-differences", 0.008), summary_row("tiles", 0.0001, 2),
                      summary_row("opencv-with-a-long-name", 0.016)};
  for (Row& row : rows) row.family = "filled-ellipse";
  rows[0].textbook = true;
  rows[1].seconds[0] *= 3;
  rows[1].kernel = "blocks";
  rows[1].pixels *= 10;
  rows[2].role = Role::peer;
  EXPECT_THAT(
      summary_of(rows),
      testing::ContainsRegex("best peer\n  filled-ellipse  rgba32  blocks, 2 threads  80.00x .* "
                             "forward-differences .* 0.50x\n"));
}

TEST(Summary, SetsBresenhamAgainstTheTextbooksDdaAndTheFastest) {
  const auto with_fixed_point = [](double seconds) {
    return summary_of({summary_row("bresenham", 2), summary_row("dda", 6),
                       summary_row("dda-truncate", 5), summary_row("dda-fixed", seconds)});
  };
  EXPECT_THAT(with_fixed_point(1),
              testing::EndsWith("  bresenham is 3.00x as fast as dda (2.97 to 3.03).\n"
                                "  dda-fixed is 2.00x as fast as bresenham (1.98 to 2.02).\n"));
  EXPECT_THAT(with_fixed_point(2.06), HasSubstr("A tie: bresenham is 1.03x as fast as dda-fixed"));
  EXPECT_THAT(summary_of({summary_row("dda", 1), summary_row("simd", 1)}),
              Not(HasSubstr("Bresenham")));
}

TEST(Summary, SaysOnceThatTheMachineWasBusy) {
  const std::vector one_thread = {summary_row("bresenham", 2), summary_row("simd", 1)};
  Controls controls = steady_controls();
  controls["memory"][0] *= 2;
  EXPECT_THAT(summary_of(one_thread, controls), Not(HasSubstr("busy")));
  controls["memory"][1] *= 2;
  EXPECT_THAT(summary_of(one_thread, controls),
              testing::ContainsRegex("The machine was busy.*20% of the run.*--pin"));

  // A second core that is never free matters only to a row that wants it.
  controls = steady_controls();
  controls["two_threads"] = steady_controls(2).at("two_threads");
  EXPECT_THAT(summary_of(one_thread, controls), Not(HasSubstr("busy")));
  EXPECT_THAT(summary_of({summary_row("tiles", 1, 2)}, controls), HasSubstr("100% of the run"));
}

}  // namespace
}  // namespace rasterbench::reports
