#include <csignal>
#include <set>

#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class StoredResultsTest : public ProgramTest {
 protected:
  std::multiset<std::string> identities(const std::string& path) {
    std::multiset<std::string> names;
    for (const Row& row : reports::read_results(folder / path).rows) names.insert(describe(row));
    return names;
  }

  std::set<std::string> workloads(const std::string& path) {
    std::set<std::string> names;
    for (const Row& row : reports::read_results(folder / path).rows) names.insert(row.workload);
    return names;
  }

  void run_shards(const std::string& selection, int count) {
    const std::string run = "run --canvas 32x32 --repetitions 1 --pixel-format gray8 " + selection;
    ASSERT_EQ(program(run + " --out whole").status, 0);
    for (int number = 1; number <= count; ++number) {
      const Outcome outcome = program((testing::Message() << run << " --shard " << number << '/'
                                                          << count << " --out s" << number)
                                          .GetString());
      ASSERT_EQ(outcome.status, 0) << outcome.errors;
    }
  }
};

TEST_F(StoredResultsTest, ShardsShareOutWholeWorkloadsAndMergeIntoTheWholeRun) {
  run_shards(
      "--workload 'circles-[0-9]*' --workload 'discs-*8' --kernel '*/simd' --seed 1 --seed 2", 3);
  EXPECT_THAT(workloads("s1"), ElementsAre("circles-8", "discs-8"));
  EXPECT_THAT(workloads("s2"), ElementsAre("circles-64"));
  EXPECT_THAT(workloads("s3"), ElementsAre("circles-256"));
  ASSERT_EQ(program("merge s3 s1/results.json s2 -o all.json").status, 0);
  EXPECT_EQ(identities("all.json"), identities("whole"));
  EXPECT_EQ(reports::read_results(folder / "all.json").rows.at(0),
            reports::read_results(folder / "s1").rows.at(0));

  const Outcome missing = program("merge s1 s3 -o some.json");
  EXPECT_EQ(missing.status, 2);
  EXPECT_THAT(missing.errors, HasSubstr("shard 2/3 is missing"));
  EXPECT_FALSE(std::filesystem::exists(folder / "some.json"));

  program("run --canvas 32x32 --kernel circle/simd --repetitions 1 --shard 2/3 --out s2");
  EXPECT_THAT(program("merge s1 s2 s3 -o all.json").errors, HasSubstr("not parts of one run"));
}

TEST_F(StoredResultsTest, ASweepStaysWholeAndASpareShardIsEmpty) {
  run_shards("--kernel line/simd --kernel disc/simd --sweep length=4,8 --sweep radius=2,3", 3);
  EXPECT_EQ(identities("s1").size(), 2);
  EXPECT_EQ(workloads("s1").size(), 1);
  EXPECT_THAT(identities("s3"), testing::IsEmpty());
  ASSERT_EQ(program("merge s1 s2 s3 -o all.json").status, 0);
  EXPECT_EQ(identities("all.json"), identities("whole"));
}

TEST_F(StoredResultsTest, RefusesAShardThatIsNotKOfN) {
  for (const std::string shard : {"0/2", "3/2", "1/0", "2", "1/2/3", "a/b"}) {
    const Outcome outcome = program("run --shard " + shard);
    EXPECT_EQ(outcome.status, 2) << shard;
    EXPECT_THAT(outcome.errors, HasSubstr("--shard: "));
  }
}

TEST_F(StoredResultsTest, CompareExitsOneForASlowdownAndWarnsOfAnotherCpu) {
  const auto store = [this](const char* name, double seconds) {
    reports::write_results(
        folder / name,
        {.contexts = {{.cpu = name}}, .rows = {reports::timed_row("a", std::vector(9, seconds))}});
  };
  store("old", 1);
  store("new", 1.1);
  const Outcome outcome = program("compare old new");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.output, HasSubstr("+10.0%"));
  EXPECT_THAT(outcome.errors, HasSubstr("warning: the CPU differs"));
  EXPECT_EQ(program("compare old new --threshold 12.5%").status, 0);
  EXPECT_THAT(program("compare new old").output, HasSubstr("Passed: 1 faster"));
}

// The files in tests/data/released were written by the first release; its README has the commands.
TEST_F(StoredResultsTest, WhatTheFirstReleaseStoredOpensWhole) {
  const std::string released = RASTERBENCH_TEST_DATA "/released/";
  ASSERT_EQ(shell("cp '" + released + "'* .").status, 0);
  ASSERT_EQ(program("merge results.json -o again.json").status, 0);
  EXPECT_EQ(contents_of(folder / "again.json"), contents_of(released + "results.json"));

  // Every column that it gave has the same place and value, but for the ratio's new estimate.
  const std::string others = " | cut -d, -f1-24,28-35 | sort";
  EXPECT_EQ(program("report results.json --format csv" + others).output,
            shell("cat results.csv" + others).output);
  EXPECT_THAT(program("report results.json").output,
              HasSubstr("every interval covers this run only"));
  const Outcome compared = program("compare results.json again.json");
  EXPECT_EQ(compared.status, 1);  // It holds a failed row.
  EXPECT_THAT(compared.errors, HasSubstr("the base results have no controls"));

  EXPECT_THAT(program("history add results.json --file history.jsonl --commit v1").errors,
              HasSubstr("Added 0 runs"));
  ASSERT_EQ(
      program(
          "run --kernel line/bresenham --workload lines-8 --canvas 48x32 --repetitions 1 --out new")
          .status,
      0);
  ASSERT_EQ(program("history add new --file history.jsonl --commit v3").status, 0);
  EXPECT_THAT(contents_of(folder / "history.jsonl"),
              testing::StartsWith(contents_of(released + "history.jsonl")));
  const std::string page = program("history report --file history.jsonl").output;
  EXPECT_THAT(page, HasSubstr("in 3 commits"));
  for (const Row& row : reports::read_results(folder / "results.json").rows) {
    EXPECT_THAT(page, HasSubstr(row.family + "/" + row.kernel + " on " + row.workload));
  }
}

TEST_F(StoredResultsTest, EveryCommandOpensSchemaOneAndExplainsABadFile) {
  const std::string good = contents_of(RASTERBENCH_TEST_DATA "/results-schema-1.json");
  const std::vector<std::pair<std::string, std::string>> bad_files = {
      {good.substr(0, good.size() / 2), "in.json: the file is truncated"},
      {R"({"benchmarks": []})", "in.json: not a rasterbench results file"},
      {R"({"schema": 2})", "in.json: schema 2 is from a later rasterbench"}};
  write("good.json", good);
  for (const char* command :
       {"compare good.json in.json", "compare in.json good.json", "merge in.json -o made",
        "report in.json -o made", "history add in.json --file made"}) {
    SCOPED_TRACE(command);
    for (const auto& [text, message] : bad_files) {
      write("in.json", text);
      const Outcome outcome = program(command);
      EXPECT_EQ(outcome.status, 2);
      EXPECT_THAT(outcome.errors, HasSubstr(message));
      EXPECT_FALSE(std::filesystem::exists(folder / "made"));
    }
    write("in.json", good);
    EXPECT_EQ(program(command).status, 0);
    std::filesystem::remove(folder / "made");
  }
}

TEST_F(StoredResultsTest, AKilledRunKeepsWhatItMeasured) {
  const Outcome outcome = shell(
      "\"$rasterbench\" run --kernel '*/simd' --canvas 64x64 --repetitions 30 --out out & "
      "while [ ! -e out/results.json ] && kill -0 $!; do sleep 0.01; done; kill -KILL $!; wait $!");
  EXPECT_EQ(outcome.status, 128 + SIGKILL);
  const reports::Results results = reports::read_results(folder / "out");
  EXPECT_TRUE(results.partial);
  EXPECT_THAT(results.rows.at(0).seconds, testing::Not(testing::IsEmpty()));
}

}  // namespace
}  // namespace rasterbench::harness
