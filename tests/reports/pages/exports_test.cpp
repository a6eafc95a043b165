#include "reports/exports/exports.hpp"

#include <nlohmann/json.hpp>

#include "reports/files/files.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

const std::string simd_name = "line/simd/lines-64/rgba32/1920x1080/seed:1/baseline/threads:1";

/// Three times that lie two-fold apart widen an interval by 1% and 0.3 ln 2, or 21.8%.
Results one_timed_and_one_failed(double seconds) {
  return results_of({timed_row("simd", {seconds, 2 * seconds, 4 * seconds}), failed_row("bad")});
}

TEST(Csv, HasALineForEachRow) {
  EXPECT_EQ(
      format_csv(one_timed_and_one_failed(0.001)),
      "family,kernel,role,workload,pixel_format,width,height,seed,isa,threads,ranked,"
      "textbook,status,wrong_pixels,primitives,pixels,repetitions,seconds,seconds_low,"
      "seconds_high,mpixel_per_s,mpixel_per_s_low,mpixel_per_s_high,ns_per_primitive,speedup,"
      "speedup_low,speedup_high,confidence,unstable,machine,cpu,compiler,commit,date,"
      "speedup_confidence,quiet_seconds,quiet_mpixel_per_s,instructions,branches,mispredicts,"
      "l1_misses,instructions_per_pixel,branches_per_pixel,mispredicts_per_pixel,"
      "l1_misses_per_pixel,measured_cycles_per_pixel,measured_instructions_per_pixel,"
      "measured_branches_per_pixel,measured_mispredicts_per_pixel,measured_l1_misses_per_pixel,"
      "ns_per_pixel,ns_per_pixel_low,ns_per_pixel_high,learnable,page_faults,cpus\n"
      "line,simd,builtin,lines-64,rgba32,1920,1080,1,baseline,1,true,false,exact,0,1000,"
      "2000000,3,0.002,0.001,0.004,1000,500,2000,2000,,,,0.75,true,1,Test CPU,,abc,,,0.001,2000"
      ",,,,,,,,,,,,,,1,0.410527854,2.43588831,false,,\n"
      "line,bad,builtin,lines-64,rgba32,1920,1080,1,baseline,1,true,false,failed,7,1000,"
      "2000000,0,,,,,,,,,,,,,1,Test CPU,,abc,,,,,,,,,,,,,,,,,,,,,false,,\n");
}

TEST(Csv, StartsNoFieldWithAFormula) {
  const std::string text = format_csv(results_named(formula_name));
  EXPECT_THAT(text, HasSubstr("line,'=1+1,builtin,'=1+1,"));
  EXPECT_THAT(text, HasSubstr(",param_length,speedup_confidence"));
  EXPECT_THAT(text, Not(HasSubstr(",=")));
}

TEST(Trackers, GetOneEntryForEachTimedRow) {
  const Results results = one_timed_and_one_failed(0.125);
  const nlohmann::json action{{"name", simd_name},
                              {"unit", "Mpixel/s"},
                              {"value", 8},
                              {"range", "± 11.5"},
                              {"extra", "from 3 rounds\npixels: exact\nTest CPU"}};
  EXPECT_EQ(nlohmann::json::parse(format_github_action(results)), nlohmann::json::array({action}));
  const auto bencher = nlohmann::json::parse(format_bencher(results));
  ASSERT_EQ(bencher.size(), 1);
  const nlohmann::json& latency = bencher.at(simd_name).at("latency");
  EXPECT_NEAR(latency.at("value"), 2.5e8, 1);
  EXPECT_NEAR(latency.at("lower_value"), 1.25e8 / 1.218, 1e5);
  EXPECT_NEAR(latency.at("upper_value"), 5e8 * 1.218, 1e5);
}

TEST(Trackers, TellMachinesApart) {
  Results results = results_of({steady_row("simd", 1), steady_row("simd", 2)});
  results.contexts.emplace_back();
  results.rows[1].context = 1;
  const auto file = nlohmann::json::parse(format_bencher(results));
  EXPECT_EQ(file.at(simd_name + "/machine:1").at("latency").at("value"), 1e9);
  EXPECT_EQ(file.at(simd_name + "/machine:2").at("latency").at("value"), 2e9);
}

TEST(Trackers, KeepNamesAsText) {
  for (const std::string& name : {markup_name, formula_name, std::string("\"é\\")}) {
    const Results results = results_of({steady_row(name, 1)});
    const std::string expected = "line/" + name + simd_name.substr(9);
    EXPECT_EQ(nlohmann::json::parse(format_gbench(results))["benchmarks"][0]["name"], expected);
    EXPECT_EQ(nlohmann::json::parse(format_github_action(results))[0]["name"], expected);
    EXPECT_TRUE(nlohmann::json::parse(format_bencher(results)).contains(expected));
  }
}

class GbenchTest : public FolderTest {
 protected:
  void SetUp() override {
    FolderTest::SetUp();
    if (!std::filesystem::exists(script_)) GTEST_SKIP() << "libbenchmark-tools is not installed";
  }

  /// What Google Benchmark's compare.py prints.
  std::string compared(const std::vector<Row>& before, const std::vector<Row>& after,
                       const std::string& flags = "") {
    write_file(folder / "old.json", format_gbench(results_of(before)));
    write_file(folder / "new.json", format_gbench(results_of(after)));
    const std::string command = "cd '" + folder.string() + "' && /usr/bin/python3 -B " + script_ +
                                " " + flags + " --no-color benchmarks old.json new.json >out 2>&1";
    EXPECT_EQ(std::system(command.c_str()), 0) << contents_of(folder / "out");
    return contents_of(folder / "out");
  }

 private:
  std::string script_ = "/usr/share/benchmark/compare.py";
};

TEST_F(GbenchTest, TheOverallMeanDoesNotMoveWithTheNumberOfRepetitions) {
  const auto rows = [](std::size_t fast, std::size_t slow, std::size_t peer) {
    std::vector<Row> timed = {timed_row("simd", std::vector(fast, 0.001)),
                              timed_row("dda", std::vector(slow, 0.1)),
                              timed_row("cairo", std::vector(peer, 1.0))};
    timed.back().role = Role::peer;
    return timed;
  };
  const std::string output = compared(rows(15, 15, 1), rows(12, 6, 4));
  EXPECT_THAT(output, testing::ContainsRegex("OVERALL_GEOMEAN +[-+]0\\.0000 "));
  EXPECT_THAT(output, HasSubstr("U Test, Repetitions: 15 vs 12"));
  EXPECT_THAT(output, HasSubstr("line/cairo"));
}

TEST_F(GbenchTest, ShowsAggregatesOfEveryKernelAndNothingElseUnderItsFlagForThat) {
  std::vector<Row> before = {timed_row("simd", {0.001, 0.002, 0.006}), timed_row("cairo", {0.5})};
  before.back().role = Role::peer;
  std::vector<Row> after = before;
  after.front().seconds = {0.004, 0.006, 0.008};
  const std::string output = compared(before, after, "-a");
  // The deviations are the square root of 7, and 2.
  for (const char* line : {R"(simd.*_mean +\+1\.0000 +\+1\.0000 +3000000 +6000000)",
                           R"(simd.*_median +\+2\.0000 +\+2\.0000 +2000000 +6000000)",
                           "simd.*_stddev [^\n]* 2645751 +2000000", "simd.*_cv +-0\\.6220",
                           "cairo.*_median [^\n]* 500000000"})
    EXPECT_THAT(output, testing::ContainsRegex(line));
  EXPECT_THAT(output, Not(HasSubstr("threads:1 ")));
}

TEST_F(GbenchTest, IsReadByGoogleBenchmarksCompareScript) {
  const std::string output = compared({steady_row("simd", 0.002), failed_row("bad")},
                                      {steady_row("simd", 0.003), failed_row("bad")});
  EXPECT_THAT(output,
              testing::ContainsRegex("threads:1 +\\+0\\.5000 +\\+0\\.5000 +2000000 +3000000"));
  EXPECT_THAT(output, HasSubstr("U Test, Repetitions: 6 vs 6"));
  EXPECT_THAT(output, Not(HasSubstr("line/bad")));
}

}  // namespace
}  // namespace rasterbench::reports
