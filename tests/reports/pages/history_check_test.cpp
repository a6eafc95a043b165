#include "reports/files/files.hpp"
#include "reports/history/check.hpp"
#include "reports/history/commits.hpp"
#include "reports/page/history_page.hpp"
#include "reports/page/history_summary.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

/// For each commit, whether the check passed when that one was the newest.
std::string passes_of(const History& history) {
  std::string passes;
  History so_far{.ancestry = history.ancestry};
  for (const HistoryRun& run : history.runs) {
    so_far.runs.push_back(run);
    passes += check_history(so_far, {}).has_passed ? '.' : 'F';
  }
  return passes;
}

/// Commit `number` of a made-up repository, in which all have one date.
std::string made_up_hash(int number) { return std::string(40, static_cast<char>('0' + number)); }

/// A run with its time for each commit's number.
History repository_history(const std::vector<std::pair<int, double>>& times) {
  History history;
  for (int number = 1; number <= 9; ++number) {
    history.ancestry[made_up_hash(number)] = {
        "2026-03-04", "Change " + std::to_string(number), {made_up_hash(number - 1)}};
  }
  for (const auto& [number, time] : times)
    history.runs.push_back({made_up_hash(number), results_of({steady_row("simd", time)})});
  return history;
}

TEST(HistoryCheck, FailsOnceWhenASlowdownBecomesKnown) {
  EXPECT_EQ(passes_of(history_of({1, 1, 1, 2, 2, 2, 2})), "....F..");
  EXPECT_EQ(passes_of(history_of({1, 1, 1, 2, 1, 1, 1})), ".......") << "a spike";
  EXPECT_EQ(passes_of(history_of({1, 2, 2, 2, 2})), "...F.") << "at the second commit";
  EXPECT_EQ(passes_of(history_of({2, 2, 2, 1, 1, 1, 1})), ".......") << "a speed-up";
  EXPECT_THAT(check_history(history_of({1, 1, 1, 2}), {}).text, HasSubstr("perhaps 2.00× slower"));
  EXPECT_THAT(check_history(history_of({1, 1, 1}), {}).text, HasSubstr("was not judged"));

  History on_a_slower_machine = history_of({1, 1, 1, 2, 2});
  for (const std::size_t i : {3U, 4U})
    on_a_slower_machine.runs[i].results.contexts[0].controls = steady_controls(2);
  EXPECT_EQ(passes_of(on_a_slower_machine), ".....");
}

TEST(HistoryCheck, FailsAtOnceByCountsAndNamesTheFunction) {
  History history = history_of({1, 1, 1, 2, 2, 2});
  for (std::size_t i = 0; i < history.runs.size(); ++i) {
    Row& row = history.runs[i].results.rows[0];
    const std::uint64_t clipping = i < 3 ? 1000 : 501'000;
    row.counts = {1'000'000 + clipping};
    row.functions = {{"walk", {1'000'000}}, {"clip", {clipping}}};
  }
  EXPECT_EQ(passes_of(history), "...F..");
  EXPECT_THAT(format_history_markdown(history), HasSubstr("cost: clip (+49.95%)."));

  history.runs[2].results.rows[0].functions.clear();  // As a released history has it.
  EXPECT_THAT(format_history_markdown(history), Not(HasSubstr("walk")));
}

TEST(HistoryCheck, FailsForAsLongAsABenchmarkDoesAndPutsItFirst) {
  History history = history_of({1, 1, 1, 1, 1});
  for (const std::size_t i : {2U, 3U}) history.runs[i].results.rows[0] = failed_row("simd");
  EXPECT_EQ(passes_of(history), "..FF.");
  history.runs.pop_back();
  EXPECT_THAT(check_history(history, {}).text, testing::StartsWith("c2\n  failed: line/simd"));
  EXPECT_THAT(format_history_markdown(history),
              testing::StartsWith("# 1 benchmark fails at the newest commit"));
}

TEST(HistoryCheck, NamesAChangedPictureOnceAndPasses) {
  History history = history_of({1, 1, 1, 1});
  for (std::size_t i = 0; i < 4; ++i) {
    history.runs[i].results.contexts[0].cpu = i % 2 == 0 ? "A" : "B";
    history.runs[i].results.rows[0].check.picture_hash = i < 2 ? "0000000a" : "0000000b";
  }
  EXPECT_EQ(passes_of(history), "....");
  EXPECT_THAT(check_history(history, {}).text, Not(HasSubstr("pixels-changed")));
  history.runs.pop_back();
  EXPECT_THAT(check_history(history, {}).text, HasSubstr("pixels-changed: line/simd"));
}

TEST(HistorySummary, GivesTheRangeWhereCommitsWereNotMeasured) {
  const std::string gap =
      format_history_markdown(repository_history({{1, 1}, {2, 1}, {5, 2}, {6, 2}}));
  EXPECT_THAT(gap, HasSubstr("## 222222222222..555555555555\n"));
  EXPECT_THAT(gap, HasSubstr("- 555555555555 Change 5\n- 444444444444 Change 4\n"
                             "- 333333333333 Change 3\n\n"));
  EXPECT_THAT(gap, HasSubstr("git bisect start 555555555555 222222222222 && git bisect run "
                             "sh -c '\"$@\" || exit $(($? == 2 ? 125 : 1))' - "
                             "rasterbench gate --git 222222222222 --build COMMAND FILE --kernel "
                             "line/simd"));
  const std::string direct =
      format_history_markdown(repository_history({{1, 1}, {4, 1}, {5, 2}, {9, 2}}));
  EXPECT_THAT(direct, HasSubstr("## 555555555555: Change 5\n"));
  EXPECT_THAT(direct, Not(HasSubstr("gate --git")));
}

TEST(HistoryCheck, GoesByAncestryWhereDatesMislead) {
  History skewed = repository_history({{1, 1}, {2, 1}, {3, 2}, {4, 2}});
  skewed.ancestry[made_up_hash(4)].date = "2026-03-01";
  EXPECT_EQ(passes_of(skewed), "...F");

  History branched = repository_history({{2, 1}, {3, 1}, {4, 2}, {5, 2}});
  branched.ancestry[made_up_hash(4)].parents = {made_up_hash(1)};
  EXPECT_EQ(passes_of(branched), "....");
  EXPECT_THAT(check_history(branched, {}).text,
              HasSubstr("333333333333, which is on another branch"));
}

TEST(HistorySummary, SaysOneThingOfTheMachineForOnePairOfCommits) {
  History history = history_of({2, 2, 1, 1});
  for (std::size_t i = 0; i < 4; ++i) {
    Results& results = history.runs[i].results;
    results.rows.push_back(steady_row("tiles", i < 2 ? 1 : 3));
    results.contexts[0].controls = steady_controls(i < 2 ? 2 : 1);
  }
  const std::string text = format_history_markdown(history);
  EXPECT_THAT(text, HasSubstr("the machine became up to 2.00× faster."));
  EXPECT_EQ(text.find("control loops"), text.rfind("control loops"));
  EXPECT_THAT(text, Not(HasSubstr("stayed the same")));
}

TEST(HistorySummary, KeepsASubjectAsText) {
  History history = repository_history({{1, 1}, {2, 1}, {3, 2}, {4, 2}});
  history.ancestry[made_up_hash(3)].subject = markup_name + " | *a*\x1b";
  EXPECT_THAT(format_history_html(history), Not(HasSubstr(markup_name)));
  EXPECT_THAT(format_history_markdown(history), HasSubstr(R"(&lt;b&gt;x \| \*a\*)"));
  EXPECT_THAT(check_history(history, {}).text, Not(HasSubstr("\x1b")));
}

TEST(HistoryCommits, OfOneDateGoByAncestryAndAShortHashIsItsFullOne) {
  History history = repository_history({{7, 1}, {2, 1}, {9, 1}, {4, 1}, {2, 1}, {2, 1}});
  history.runs[4].commit.resize(7);
  history.runs[5].commit = "2222222-dirty";
  std::vector<std::string> names;
  for (const Commit& commit : commits_in_order(history)) names.push_back(commit.name);
  EXPECT_THAT(names, ElementsAre("222222222222", "2222222-dirty", "444444444444", "777777777777",
                                 "999999999999"));
  history.ancestry.clear();
  EXPECT_EQ(commits_in_order(history).size(), 5);
}

using HistoryLines = FolderTest;

TEST_F(HistoryLines, KeepFunctionsAndAncestryAndRefuseThemDamaged) {
  const History made = repository_history({{1, 1}});
  HistoryRun run = made.runs[0];
  run.results.rows.push_back(steady_row("tiles", 1));
  for (Row& row : run.results.rows) {
    row.counts = {9, 8, 7, 6};
    row.functions = {{"shared", {5, 4, 3, 2}}, {row.kernel, {4, 4, 4, 4}}};
  }
  const std::filesystem::path file = folder / "h";
  add_to_history(file, {run}, Redate::no, [&](auto /*hashes*/) { return made.ancestry; });
  EXPECT_THAT(read_history(file).runs, ElementsAre(run));
  EXPECT_EQ(read_history(file).ancestry, made.ancestry);

  const std::string text = contents_of(file);
  EXPECT_EQ(text.find("shared"), text.rfind("shared"));
  for (const auto& [from, to, cause] : {std::tuple("[[0,5", "[[2,5", "h:1: functions must"),
                                        {R"("parents":[)", R"("parents":[1,)", "h:1: git must"}}) {
    std::string damaged = text;
    write_file(file, damaged.replace(text.find(from), std::string_view(from).size(), to));
    EXPECT_THAT(error_of([&] { read_history(file); }), HasSubstr(cause));
  }
}

}  // namespace
}  // namespace rasterbench::reports
