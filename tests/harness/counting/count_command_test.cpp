#include <nlohmann/json.hpp>

#include "harness/execution/counting/counted_pass.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/selection/countable.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::Not;

const std::string small_counted_race =
    " --no-peers --workload lines-8 --canvas 128x128 --pixel-format gray8 --out out";
const std::string with_plugin = " --plugin '" RASTERBENCH_COUNTED_PLUGIN "'";

class CountCommandTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    if (const std::string reason = why_cannot_count(); !reason.empty()) GTEST_SKIP() << reason;
  }

  /// `prefix` stands before the program, on the shell's command line.
  Outcome run(const std::string& options, const std::string& prefix = "") {
    Outcome outcome = shell(prefix + " \"$rasterbench\" run --count --repetitions 1" +
                            small_counted_race + " " + options);
    if (std::filesystem::exists(folder / "out/results.json"))
      results = reports::read_results(folder / "out");
    return outcome;
  }

  const Row& row(const std::string& kernel) const {
    for (const Row& each : results.rows) {
      if (each.kernel == kernel) return each;
    }
    throw std::out_of_range(kernel);
  }

  reports::Results results;
};

TEST_F(CountCommandTest, CountsTheTimedRegionAndNothingElse) {
  const Outcome outcome = run(with_plugin +
                              " --kernel line/known --kernel line/sweep"
                              " --kernel line/once --kernel line/twice");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const reports::Counts known = row("known").counts.value();
  EXPECT_EQ(known.instructions, 200'003);
  EXPECT_EQ(known.branches, 100'000);
  EXPECT_LE(known.mispredicts, 10);  // At the loop's two ends.
  EXPECT_EQ(known.l1_misses, 0);
  // The return address is lost from the cache too.
  EXPECT_NEAR(static_cast<double>(row("sweep").counts.value().l1_misses), 16'384, 4);
  EXPECT_NEAR(static_cast<double>(row("twice").counts.value().instructions) /
                  static_cast<double>(row("once").counts.value().instructions),
              2, 0.001);
  EXPECT_THAT(outcome.output, HasSubstr("known_loop (100%)"));
}

TEST_F(CountCommandTest, GivesTheSameCountsInAnyEnvironmentAndCompany) {
  run("--kernel line/dda");
  const reports::Counts first = row("dda").counts.value();
  write(".valgrindrc", "--branch-sim=no\n");
  std::filesystem::create_directory(folder / "100%p");
  run("--kernel line/dda --kernel line/direct --kernel line/reference",
      "TMPDIR=100%p VALGRIND_OPTS=--D1=1024,2,64 PAD=$(seq -s, 500)");
  const reports::Counts second = row("dda").counts.value();
  EXPECT_EQ(second.instructions, first.instructions);
  EXPECT_EQ(second.mispredicts, first.mispredicts);
  // A few misses come and go with addresses. The tiny cache would add thousands.
  EXPECT_NEAR(static_cast<double>(second.l1_misses), static_cast<double>(first.l1_misses), 50);
  EXPECT_TRUE(std::filesystem::is_empty(folder / "100%p"));
}

TEST_F(CountCommandTest, NeverCountsARowAsAnother) {
  const std::string isa(to_string(best_countable_isa()));
  const Outcome outcome = run("--kernel line/tiles --threads 1 --threads 2");
  EXPECT_THAT(outcome.output, HasSubstr("one thread, and at best " + isa));
  int counted = 0;
  for (const Row& each : results.rows) {
    EXPECT_EQ(each.counts.has_value(), each.isa == isa && each.threads == 1) << describe(each);
    EXPECT_EQ(each.uncounted.empty(), each.counts.has_value());
    EXPECT_EQ(each.seconds.size(), 1);
    counted += each.counts ? 1 : 0;
  }
  EXPECT_EQ(counted, 1);

  const Outcome refused = run("--kernel line/tiles --threads 2");
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.errors, HasSubstr("nothing in the selection can be counted"));
}

TEST_F(CountCommandTest, KeepsTheTimesOfARowThatFailsOnlyUnderValgrind) {
  Outcome outcome =
      run(with_plugin + " --kernel line/crashes --kernel line/declines --kernel line/once");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.errors, HasSubstr("was not counted: under Valgrind, it crashed: signal 6"));
  EXPECT_FALSE(row("crashes").counts);
  EXPECT_EQ(row("crashes").seconds.size(), 1);
  EXPECT_EQ(row("declines").uncounted, "under Valgrind, it declined the batch");
  EXPECT_TRUE(row("once").counts);

  outcome = run(with_plugin + " --kernel line/crashes");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("no row could be counted"));
}

TEST_F(CountCommandTest, CountsAPipedSceneAndKeepsAProfileThatValgrindReads) {
  const Outcome outcome = shell(
      "printf 'canvas 64 64\\nflood 1 1 4\\n' | \"$rasterbench\" run --input - --count --no-peers "
      "--kernel flood/stack --pixel-format gray8 --repetitions 1 --keep-callgrind --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  results = reports::read_results(folder / "out");
  // A fill of a canvas that was not restored would stop at its seed.
  EXPECT_GT(row("stack").counts.value().instructions, 64 * 64);
  EXPECT_THAT(shell("callgrind_annotate out/callgrind/" + row("stack").callgrind_file).output,
              HasSubstr("PROGRAM TOTALS"));
}

TEST_F(CountCommandTest, TheGateNamesTheFunctionThatGrew) {
  const std::string options = " --count --kernel line/once" + small_counted_race;
  const std::string plain = " '" RASTERBENCH_COUNTED_PLUGIN "'";
  const Outcome outcome =
      program("gate" + plain + " '" RASTERBENCH_GROWN_PLUGIN "' --keep-callgrind" + options);
  EXPECT_EQ(outcome.status, 1) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("FAILED: 1 slower"));
  EXPECT_THAT(contents_of(folder / "out/junit.xml"), HasSubstr("draw_again"));
  const auto summary = nlohmann::json::parse(contents_of(folder / "out/comparison.json"));
  EXPECT_EQ(summary["threshold"], 0.01);
  EXPECT_EQ(summary["benchmarks"][0]["counts"]["grown_functions"][0]["name"], "draw_again");
  for (const char* side : {"base", "new"})
    EXPECT_FALSE(std::filesystem::is_empty(folder / "out/callgrind" / side));
  EXPECT_EQ(program("gate" + plain + plain + options).status, 0);
}

TEST_F(CountCommandTest, TheGateCountsAnInput) {
  write("two.scene", "canvas 64 64\nline 0 0 60 17\nline 3 50 40 2\n");
  const Outcome outcome = program(
      R"(gate "$rasterbench" "$rasterbench" --count --input two.scene --kernel line/bresenham)"
      " --pixel-format gray8 --out out");
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("Passed: 1 same"));
}

TEST_F(CountCommandTest, MeasuresWithTheCountersThatTheSystemOffers) {
  const std::string preload = "LD_PRELOAD='" RASTERBENCH_SOFTWARE_EVENTS "'";
  Outcome outcome = run(with_plugin + " --kernel line/known", "FORBID=1 " + preload);
  EXPECT_THAT(outcome.output, HasSubstr("No cycles were measured: kernel.perf_event_paranoid"));
  EXPECT_TRUE(row("known").measured.empty());

  outcome = run(with_plugin + " --kernel line/known", preload);
  if (!results.contexts.at(0).unmeasured.empty()) GTEST_SKIP() << results.contexts[0].unmeasured;
  // The stand-ins are nanoseconds, and page faults, of which a warm pass has none.
  EXPECT_THAT(row("known").measured, ElementsAre(testing::Pair("cycles", testing::Gt(0)),
                                                 testing::Pair("instructions", 0)));
  EXPECT_EQ(row("known").counts.value().instructions, 200'003);
  EXPECT_THAT(outcome.output, HasSubstr("measured, a pixel"));
  EXPECT_THAT(outcome.output, Not(HasSubstr("No cycles")));
}

using WithoutValgrindTest = ProgramTest;

TEST_F(WithoutValgrindTest, CountingNamesThePackageAndWritesNothing) {
  for (const char* command : {"run", R"(gate "$rasterbench" "$rasterbench")"}) {
    const Outcome outcome =
        shell(std::string("PATH=/absent \"$rasterbench\" ") + command + " --count");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr("Install the package valgrind"));
    EXPECT_THAT(names_in_folder(), ElementsAre());
  }
}

}  // namespace
}  // namespace rasterbench::harness
