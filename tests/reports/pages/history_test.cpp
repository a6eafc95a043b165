#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <random>

#include <thread>

#include "reports/files/files.hpp"
#include "reports/history/trends.hpp"
#include "reports/page/history_page.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

class HistoryTest : public FolderTest {
 protected:
  [[nodiscard]] std::filesystem::path file() const { return folder / "history.jsonl"; }

  Addition add(const std::string& commit) {
    return add_to_history(file(), history_runs(results_named("mine"), commit));
  }

  [[nodiscard]] std::vector<std::string> commits() const {
    std::vector<std::string> names;
    for (const HistoryRun& run : read_history(file()).runs) names.push_back(run.commit);
    return names;
  }

  /// A process that adds `count` commits, and writes a byte to `progress` after each.
  pid_t start_writer(const std::string& prefix, int count, int progress) {
    const pid_t child = ::fork();
    if (child != 0) return child;
    try {
      for (int i = 0; i < count; ++i) {
        add(prefix + std::to_string(i));
        if (progress >= 0 && ::write(progress, "+", 1) != 1) ::_exit(1);
      }
    } catch (...) {
      ::_exit(1);
    }
    ::_exit(0);
  }
};

TEST_F(HistoryTest, AppendsALineARunAndEachRunOnce) {
  EXPECT_EQ(add("").added, 1);
  const std::string first = contents_of(file());
  EXPECT_EQ(add("").added, 0);
  EXPECT_EQ(contents_of(file()), first);
  EXPECT_EQ(add("my\nplug-in").added, 1);
  const std::string both = contents_of(file());
  EXPECT_THAT(both, testing::StartsWith(first));
  EXPECT_EQ(std::count(both.begin(), both.end(), '\n'), 2);
  write_file(file(), both + first);  // As a merge of two branches can leave it.
  EXPECT_THAT(commits(), ElementsAre("abc", "my\nplug-in"));
}

TEST_F(HistoryTest, TakesANewDateForARunOnlyWhenAskedAndCountsTheRunOnce) {
  std::vector<HistoryRun> runs = history_runs(results_named("mine"), "v1");
  for (const char* date : {"2026-03-01", "2026-03-02", "2026-03-01"}) {
    runs[0].date = date;
    add_to_history(file(), runs, Redate::yes);
    EXPECT_EQ(read_history(file()).runs, runs);
  }
  const std::string text = contents_of(file());
  add_to_history(file(), runs, Redate::yes);
  runs[0].date = "2026-03-09";
  add_to_history(file(), runs, Redate::no);
  EXPECT_EQ(contents_of(file()), text);
}

TEST_F(HistoryTest, LosesNothingToWritersAtOnce) {
  for (const pid_t child : {start_writer("a", 8, -1), start_writer("b", 8, -1),
                            start_writer("c", 8, -1), start_writer("a", 8, -1)}) {
    int status = -1;
    ::waitpid(child, &status, 0);
    EXPECT_EQ(status, 0);
  }
  const std::string text = contents_of(file());
  EXPECT_EQ(std::count(text.begin(), text.end(), '\n'), 24);
  EXPECT_EQ(commits().size(), 24);
}

TEST_F(HistoryTest, LosesNothingToAKill) {
  std::vector<std::string> confirmed;
  for (int round = 0; round < 12; ++round) {
    std::array<int, 2> progress{};
    ASSERT_EQ(::pipe(progress.data()), 0);
    const std::string prefix = std::to_string(round) + "-";
    const pid_t child = start_writer(prefix, 1000, progress[1]);
    ASSERT_GT(child, 0);
    ::close(progress[1]);
    // Timing one addition lets the rounds strike at every twelfth of the next.
    const auto started = std::chrono::steady_clock::now();
    char byte = 0;
    for (int i = 0; ::read(progress[0], &byte, 1) == 1; ++i) {
      confirmed.push_back(prefix + std::to_string(i));
      if (i > 0) continue;
      std::this_thread::sleep_for((std::chrono::steady_clock::now() - started) * round / 12);
      ::kill(child, SIGKILL);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    ::close(progress[0]);
    ASSERT_TRUE(WIFSIGNALED(status));
    EXPECT_EQ(read_history(file()).cut_bytes, 0);
    EXPECT_THAT(commits(), testing::IsSupersetOf(confirmed));
  }
}

TEST_F(HistoryTest, DropsOnlyALastLineThatWasCutShort) {
  add("first");
  const std::string line = contents_of(file());
  write_file(file(), line + line.substr(0, 100));
  EXPECT_EQ(add("second").cut_bytes, 100);
  EXPECT_THAT(commits(), ElementsAre("first", "second"));
  write_file(file(), line.substr(0, line.size() - 1));
  add("third");
  EXPECT_THAT(commits(), ElementsAre("first", "third"));
}

TEST_F(HistoryTest, RefusesOtherFilesAndLeavesThemAlone) {
  add("first");
  const std::string line = contents_of(file());
  const std::vector<std::pair<std::string, std::string>> cases{
      {"my notes", ":1: not a rasterbench history"},
      {R"({"schema": 1, "results": []})", ":1: not a rasterbench history"},
      {"[1]\n", ":1: not a rasterbench history"},
      {line + "{\"history\":2}\n", ":2: history schema 2 is from a later rasterbench"},
      {line.substr(0, 100) + "\n" + line, ":1: this line is damaged"},
      {R"({"history":1,"commit":"a","date":"March"})"
       "\n",
       ":1: date must be one such as"},
      {line + "<<<<<<< HEAD\n", ":2: a merge conflict"}};
  for (const auto& [text, message] : cases) {
    write_file(file(), text);
    EXPECT_THAT(error_of([this] { add("second"); }), HasSubstr("history.jsonl" + message));
    EXPECT_EQ(contents_of(file()), text);
  }
}

std::vector<std::string> commit_names(const History& history) {
  std::vector<std::string> names;
  for (const Commit& commit : commits_in_order(history)) names.push_back(commit.name);
  return names;
}

TEST(History, OpensSchema1ForGood) {
  const History history = read_history(RASTERBENCH_TEST_DATA "/history-schema-1.jsonl");
  const Trends all = find_trends(history);
  EXPECT_THAT(commit_names(history), ElementsAre("v1", "v2", "v3", "v4"));
  ASSERT_EQ(all.benchmarks.size(), 1);
  const std::vector<Trend>& trends = all.benchmarks[0].trends;
  ASSERT_EQ(trends.size(), 2);
  EXPECT_THAT(trends[0].steps, ElementsAre(testing::Field(&TrendStep::step, Step{2, 2})));
  EXPECT_EQ(trends[1].cpu, "CPU B");
  EXPECT_THAT(trends[1].failures, ElementsAre(3));
}

TEST(Steps, AreLastingChangesPastTheMarginAndTheNoise) {
  const auto steps = [](const std::vector<double>& seconds) { return find_steps(seconds); };
  EXPECT_THAT(steps({1, 1, 1, 2, 2, 2, 0.5, 0.5}), ElementsAre(Step{3, 2}, Step{6, 0.25}));
  EXPECT_THAT(steps({1, 1, 1, 1.06, 1.06, 1.06}), ElementsAre(Step{3, 1.06}));
  EXPECT_THAT(steps({1, 1, 1, 1.04, 1.04, 1.04}), ElementsAre()) << "within the margin";
  EXPECT_THAT(steps({1, 1, 1, 3, 1, 1, 1, 3}), ElementsAre()) << "spikes";
  EXPECT_THAT(steps({1, 1.2, 1, 1.2, 1.3, 1.5, 1.3}), ElementsAre()) << "within the noise";
  EXPECT_THAT(steps({1, 1, 2}), ElementsAre());
}

TEST(Steps, LieAtTheJumpAndNotAtAWobbleBesideIt) {
  const auto steps = [](const std::vector<double>& seconds) { return find_steps(seconds); };
  EXPECT_THAT(steps({1, 1, 1.06, 5, 5, 5}), ElementsAre(Step{3, 5}));
  EXPECT_THAT(steps({2, 2, 1.85, 1, 1, 1}), ElementsAre(Step{3, 0.5}));
  EXPECT_THAT(steps({1, 1, 1, 5, 2, 2, 2}), ElementsAre(Step{3, 2}));
  EXPECT_THAT(steps({1, 1, 1, 1, 1.06, 5}), ElementsAre()) << "not yet known to last";
  EXPECT_THAT(steps({1, 1, 1, 1, 1.06, 5, 1.06, 1, 1}), ElementsAre()) << "a spike";
}

TEST(Steps, AreFoundInNoiseAndNotMadeOfIt) {
  std::mt19937 random(1);
  for (int series = 0; series < 50; ++series) {
    std::vector<double> seconds(40);
    for (double& time : seconds) time = 0.98 + static_cast<double>(random() % 1000) * 4e-5;
    EXPECT_THAT(find_steps(seconds), ElementsAre());
    for (std::size_t i = 25; i < seconds.size(); ++i) seconds[i] *= 1.12;
    EXPECT_THAT(find_steps(seconds), ElementsAre(testing::Field(&Step::index, 25)));
  }
}

TEST(Steps, AreNotSeenAcrossCpusOrWorkloads) {
  History history = history_of({1, 1, 1, 2, 2, 2, 4, 4, 4});
  for (std::size_t i = 3; i < 6; ++i) history.runs[i].results.contexts[0].cpu = "Slower CPU";
  for (std::size_t i = 6; i < 9; ++i) history.runs[i].results.rows[0].workload_hash = "new";
  const std::vector<Trend> trends = find_trends(history).benchmarks.at(0).trends;
  ASSERT_EQ(trends.size(), 2);
  EXPECT_THAT(trends[0].steps, ElementsAre());
  EXPECT_TRUE(trends[0].points.at(3).new_workload);
}

TEST(History, MarksOnlyAPictureThatChangedForTheSameWorkload) {
  History history = history_of({1, 1, 1, 1, 1});
  const std::array hashes = {"", "0000000a", "0000000a", "0000000b", "0000000c"};
  for (std::size_t i = 0; i < hashes.size(); ++i)
    history.runs[i].results.rows[0].check.picture_hash = hashes.at(i);
  history.runs[4].results.rows[0].workload_hash = "new";
  const std::vector<Trend> trends = find_trends(history).benchmarks.at(0).trends;
  std::vector<bool> marks;
  for (const TrendPoint& point : trends.at(0).points) marks.push_back(point.new_picture);
  EXPECT_THAT(marks, ElementsAre(false, false, false, true, false));
  EXPECT_THAT(format_history_html(history), HasSubstr("pixels-changed</span> at c3"));
}

TEST(History, GoesByDateAndNotByTheOrderOfAdding) {
  History history = history_of({1, 1, 1, 2, 2, 2});
  for (std::size_t i = 0; i < 6; ++i)
    history.runs[i].results.contexts[0].date = "2026-03-0" + std::to_string((i + 3) % 6 + 1);
  const std::string page = format_history_html(history);
  EXPECT_THAT(page, HasSubstr("0 slowdowns and 1 speed-up in 6 commits"));
  EXPECT_THAT(page, HasSubstr("2.00× faster</span> at c0, 2026-03-04"));

  // A commit's own date outranks the run's, and one without any stays behind its neighbour.
  history.runs[1].date = "2026-02-01";
  history.runs[2].results.contexts[0].date = "";
  EXPECT_THAT(commit_names(history), ElementsAre("c1", "c2", "c3", "c4", "c5", "c0"));
}

/// The page of six commits, the last three of which take five times as long and have `change`.
std::string page_after(const std::function<void(Context&)>& change) {
  History history = history_of({1, 1, 1, 5, 5, 5});
  for (std::size_t i = 0; i < 6; ++i) {
    history.runs[i].results.contexts[0].build_type = "Release";
    if (i >= 3) change(history.runs[i].results.contexts[0]);
  }
  return format_history_html(history);
}

TEST(Steps, NameAChangeOfBuildOrMachineAndDoNotBlameTheCommit) {
  const std::vector<std::pair<std::function<void(Context&)>, std::string>> changes = {
      {[](Context& context) { context.build_type = "Debug"; },
       "The build type changed from Release to Debug."},
      {[](Context& context) { context.conditions.cpu_quota = 0.2; },
       "CPU quota changed from none to 20% of a CPU."},
      {[](Context& context) { context.controls.clear(); }, "The timing method changed"},
      {[](Context& context) { context.controls = steady_controls(4); },
       "the machine became up to 4.00× slower"}};
  for (const auto& [change, words] : changes) {
    const std::string page = page_after(change);
    EXPECT_THAT(page, HasSubstr(words));
    EXPECT_THAT(page, HasSubstr("<h1>1 step that the code is not blamed for, in 6 commits"));
  }
  const std::string page =
      page_after([](Context& context) { context.controls = steady_controls(1.5); });
  EXPECT_THAT(page, HasSubstr("<h1>1 slowdown"));
  EXPECT_THAT(page, HasSubstr("too little to explain it"));
}

}  // namespace
}  // namespace rasterbench::reports
