#include "harness/gate/gate.hpp"

#include <map>
#include <random>

#include "rasterbench/error.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

struct FakeKernel {
  std::function<double(int round)> seconds = [](int) { return 1.0; };
  Status status = Status::exact;
  std::string hash = "feed";
  Ending verifying = Ending::answered;
  Ending timing = Ending::answered;
  bool listed = true;
  reports::Counts counts{1'000'000};
  Ending counting = Ending::answered;
  reports::Check under_valgrind{.status = Status::exact};
  std::vector<std::string> isas{"baseline"};
  bool is_wrong_on_avx512 = false;
  std::function<std::string(int run)> picture = [](int) { return "aaaaaaaa"; };
  int drawn = 0;
  int verified = 0;
  int timed = 0;
};

FakeKernel taking(double seconds) {
  return {.seconds = [seconds](int) { return seconds; }};
}

/// It draws those pictures in turn, one a run.
FakeKernel drawing(const std::vector<std::string>& hashes) {
  return {.picture = [hashes](int run) {
    return hashes[static_cast<std::size_t>(run) % hashes.size()];
  }};
}

/// Writes its letter in the log for every timing and every count.
class FakeBuild final : public Build {
 public:
  FakeBuild(char letter, std::string& log) : letter_(letter), log_(log) {}

  Listing list() override {
    Listing listing{.refusal = refusal};
    for (const auto& [name, kernel] : kernels) {
      if (!kernel.listed) continue;
      for (const std::string& isa : kernel.isas) {
        listing.benchmarks.push_back(reports::timed_row(name, {}));
        listing.benchmarks.back().isa = isa;
      }
    }
    return listing;
  }

  Answer verify(const Row& benchmark) override {
    if (!kernels.contains(benchmark.kernel)) return {.ending = Ending::refused};
    FakeKernel& kernel = kernels.at(benchmark.kernel);
    ++kernel.verified;
    Answer answer{kernel.verifying, benchmark};
    answer.row.check.status =
        benchmark.isa == "avx512" && kernel.is_wrong_on_avx512 ? Status::failed : kernel.status;
    answer.row.workload_hash = kernel.hash;
    answer.row.check.picture_hash = kernel.picture(kernel.drawn++);
    return answer;
  }

  Answer draw(const Row& benchmark, const DrawOrder& /*order*/) override {
    FakeKernel& kernel = kernels.at(benchmark.kernel);
    Answer answer{.row = benchmark};
    answer.row.check.picture_hash = kernel.picture(kernel.drawn++);
    return answer;
  }

  Answer time(const Row& benchmark) override {
    log_ += letter_;
    FakeKernel& kernel = kernels.at(benchmark.kernel);
    const double seconds = kernel.seconds(kernel.timed++);
    // Two of the three samples were interrupted.
    return {kernel.timing,
            reports::timed_row(benchmark.kernel, {seconds + 9, seconds, seconds + 9})};
  }

  Answer count(const Row& benchmark) override {
    log_ += letter_;
    const FakeKernel& kernel = kernels.at(benchmark.kernel);
    Answer answer{kernel.counting, reports::counted_row(benchmark.kernel, kernel.counts)};
    answer.row.check = kernel.under_valgrind;
    if (kernel.counting != Ending::answered || kernel.under_valgrind.status == Status::failed)
      answer.row.counts.reset();
    return answer;
  }

  std::map<std::string, FakeKernel> kernels;
  std::string refusal;

 private:
  char letter_;
  std::string& log_;
};

/// On its clock, each timing takes a second.
class GateTest : public testing::Test {
 protected:
  void add(const std::string& name, FakeKernel changed) {
    base.kernels[name] = {};
    next.kernels[name] = std::move(changed);
  }

  std::map<std::string, std::string> findings() {
    log.clear();
    options.elapsed = [this] { return static_cast<double>(log.size()); };
    comparison = run_gate(base, next, options);
    std::map<std::string, std::string> named;
    for (const reports::Change& change : comparison.changes) {
      named[change.benchmark.kernel] = to_string(change.verdict());
    }
    return named;
  }

  std::string log;
  FakeBuild base{'b', log};
  FakeBuild next{'n', log};
  GateOptions options{.time_limit = 1e9};
  reports::Comparison comparison;
};

using Findings = std::map<std::string, std::string>;

// One benchmark and five looks need 99%, which takes eight rounds: 2/256 < 0.01 < 2/128.
TEST_F(GateTest, VerifiesOnceAndTakesTurnsToGoFirst) {
  add("a", {});
  EXPECT_EQ(findings().at("a"), "same");
  EXPECT_EQ(log, "bnnbbnnbbnnbbnnb");
  EXPECT_EQ(base.kernels["a"].verified, 1);
  EXPECT_EQ(next.kernels["a"].verified, 1);
  EXPECT_TRUE(comparison.passed());
}

// Four benchmarks need 99.75%, which takes ten rounds.
TEST_F(GateTest, SpendsMoreRoundsOnlyOnSuspectsAndTheUndecided) {
  add("a", taking(1.04));
  add("b", taking(1.1));
  add("c", taking(0.8));
  add("d", {.seconds = [](int round) { return round % 2 == 0 ? 0.8 : 1.3; }});
  EXPECT_EQ(findings(),
            (Findings{{"a", "same"}, {"b", "slower"}, {"c", "faster"}, {"d", "inconclusive"}}));
  std::vector<int> rounds;
  rounds.reserve(next.kernels.size());
  for (const auto& kernel : next.kernels) rounds.push_back(kernel.second.timed);
  EXPECT_THAT(rounds, ElementsAre(10, 20, 10, 160));
  EXPECT_FALSE(comparison.passed());
}

TEST_F(GateTest, ClearsASuspectThatMoreRoundsDoNotConfirm) {
  add("a", {.seconds = [](int round) { return round < 8 ? 1.5 : 1.0; }});
  EXPECT_EQ(findings().at("a"), "same");
}

TEST_F(GateTest, HeedsTheThresholdAndStrictness) {
  add("a", taking(1.1));
  add("b", {.seconds = [](int round) { return round % 2 == 0 ? 0.8 : 1.3; }});
  options.tolerance.threshold = 0.15;
  EXPECT_EQ(findings(), (Findings{{"a", "same"}, {"b", "inconclusive"}}));
  EXPECT_TRUE(comparison.passed());
  options.tolerance.strict = true;
  findings();
  EXPECT_FALSE(comparison.passed());
}

TEST_F(GateTest, SeldomBlamesANoisyBuildThatLiesOnTheThreshold) {
  std::mt19937_64 engine(1);
  const auto noisy = [&engine](int) {
    return 1.05 + static_cast<double>(engine() % 400) / 1000 - 0.1995;
  };
  for (const char* name : {"a", "b", "c"}) add(name, {.seconds = noisy});
  int alarms = 0;
  for (int gate = 0; gate < 100; ++gate) {
    findings();
    alarms += comparison.passed() ? 0 : 1;
  }
  EXPECT_LE(alarms, 3);
}

TEST_F(GateTest, FailsForEachFaultOfTheNewBuild) {
  const std::map<std::string, FakeKernel> faults = {{"wrong-pixels", {.status = Status::failed}},
                                                    {"lost", {.verifying = Ending::refused}},
                                                    {"crashed", {.timing = Ending::crashed}},
                                                    {"hung", {.verifying = Ending::hung}}};
  add("sound", {});
  for (const auto& [finding, kernel] : faults) {
    add("a", kernel);
    EXPECT_EQ(findings(), (Findings{{"a", finding}, {"sound", "same"}}));
    EXPECT_FALSE(comparison.passed()) << finding;
  }
}

TEST_F(GateTest, PassesWhatTheBaseCannotVouchFor) {
  for (const char* name : {"crashes", "hangs", "rehashed", "wrong", "unlisted"}) add(name, {});
  base.kernels["crashes"].verifying = Ending::crashed;
  base.kernels["hangs"].timing = Ending::hung;
  base.kernels["rehashed"].hash = "beef";
  base.kernels["wrong"].status = Status::failed;
  next.kernels["unlisted"].listed = false;
  next.kernels["fresh"] = {};
  options.tolerance.strict = true;
  EXPECT_EQ(findings(), (Findings{{"crashes", "not-comparable"},
                                  {"fresh", "new"},
                                  {"hangs", "not-comparable"},
                                  {"rehashed", "not-comparable"},
                                  {"unlisted", "same"},
                                  {"wrong", "not-comparable"}}));
  EXPECT_TRUE(comparison.passed());
  EXPECT_EQ(next.kernels["rehashed"].timed, 0);
  next.kernels["fresh"].status = Status::failed;
  EXPECT_EQ(findings().at("fresh"), "wrong-pixels");
}

TEST_F(GateTest, BlamesAnotherPictureOnlyIfTheBaseKeepsToItsOwn) {
  add("changed", drawing({"bbbbbbbb"}));
  add("sometimes", drawing({"bbbbbbbb", "bbbbbbbb", "bbbbbbbb", "aaaaaaaa"}));
  add("unsteady", drawing({"bbbbbbbb"}));
  base.kernels["unsteady"] = drawing({"aaaaaaaa", "aaaaaaaa", "cccccccc"});
  add("unhashed", drawing({"bbbbbbbb"}));
  base.kernels["unhashed"] = drawing({""});
  EXPECT_EQ(findings(), (Findings{{"changed", "pixels-changed"},
                                  {"sometimes", "same"},
                                  {"unhashed", "same"},
                                  {"unsteady", "same"}}));
  EXPECT_FALSE(comparison.passed());
  EXPECT_THAT(comparison.warnings,
              ElementsAre(HasSubstr("line/sometimes draws pictures that differ"),
                          HasSubstr("the base is too old to give picture hashes"),
                          HasSubstr("line/unsteady draws pictures that differ")));
}

TEST_F(GateTest, AcceptsATimedSlowdownUpToItsFigure) {
  options.tolerance.accepted = reports::parse_accept_file("slower +100% line/*", "accept.txt");
  add("twice", taking(2.05));
  add("thrice", taking(3));
  EXPECT_EQ(findings(), (Findings{{"thrice", "slower"}, {"twice", "accepted"}}));
}

TEST_F(GateTest, FailsABenchmarkThatTheNewBuildListsAndThenDoesNotKnow) {
  add("a", {.verifying = Ending::refused});
  base.kernels = next.kernels;
  EXPECT_EQ(findings().at("a"), "unverified");
  EXPECT_FALSE(comparison.passed());
}

TEST_F(GateTest, StopsAtTheTimeLimitWithoutBlamingASuspect) {
  add("a", taking(2));
  options.time_limit = 20;
  EXPECT_EQ(findings().at("a"), "inconclusive");
  EXPECT_EQ(log.size(), 20);
  EXPECT_THAT(comparison.changes[0].note, HasSubstr("time limit"));
  options.time_limit = 0;
  EXPECT_EQ(findings().at("a"), "unverified");
  EXPECT_FALSE(comparison.passed());
}

TEST_F(GateTest, RefusesASelectionThatNeitherBuildKnows) {
  EXPECT_THROW(findings(), Error);
  add("a", {});
  base.refusal = "unknown kernel";
  findings();
  EXPECT_THAT(comparison.warnings, ElementsAre(HasSubstr("unknown kernel")));
  next.refusal = "unknown kernel";
  EXPECT_THROW(findings(), Error);
}

class CountedGateTest : public GateTest {
 protected:
  CountedGateTest() { options.basis = reports::Basis::counts; }
};

TEST_F(CountedGateTest, CountsEachBuildOnceAndTimesNothing) {
  add("a", {.counts = {1'009'000}});
  add("b", {.counts = {1'015'000}});
  add("c", {.counts = {980'000}});
  EXPECT_EQ(findings(), (Findings{{"a", "same"}, {"b", "slower"}, {"c", "faster"}}));
  EXPECT_EQ(log, "bnbnbn");
  EXPECT_EQ(next.kernels["b"].timed, 0);
  EXPECT_THAT(comparison.changes[1].note, HasSubstr("draw (+1.50%)"));
  EXPECT_FALSE(comparison.passed());
}

TEST_F(CountedGateTest, BlamesTheBuildThatFailsUnderValgrind) {
  const std::map<std::string, FakeKernel> faults = {
      {"wrong-pixels", {.under_valgrind = {.status = Status::failed}}},
      {"crashed", {.under_valgrind = {.status = Status::failed, .loss = reports::Loss::crashed}}},
      {"hung", {.counting = Ending::hung}}};
  for (const auto& [finding, kernel] : faults) {
    add("a", kernel);
    EXPECT_EQ(findings().at("a"), finding);
    std::swap(base.kernels, next.kernels);
    EXPECT_EQ(findings().at("a"), "not-comparable");
    EXPECT_TRUE(comparison.passed());
  }
}

TEST_F(CountedGateTest, BlamesNeitherBuildIfValgrindRunsNeither) {
  add("a", {.under_valgrind = {.status = Status::failed, .loss = reports::Loss::crashed}});
  next.kernels["a"].under_valgrind.message = "signal 4";
  base.kernels = next.kernels;
  EXPECT_THROW(findings(), Error);
  add("b", {});
  EXPECT_EQ(findings(), (Findings{{"a", "not-comparable"}, {"b", "same"}}));
}

TEST_F(CountedGateTest, ChecksThePixelsOfWhatItCannotCount) {
  add("twins", {.isas = {"avx2", "avx512"}});
  add("wide", {.isas = {"avx512"}});
  base.kernels = next.kernels;
  EXPECT_EQ(findings(), (Findings{{"twins", "same"}, {"wide", "not-comparable"}}));
  ASSERT_EQ(comparison.changes.size(), 2);
  EXPECT_EQ(comparison.changes[0].benchmark.isa, "avx2");
  EXPECT_EQ(comparison.changes[1].note, "Valgrind cannot run avx512");
  EXPECT_EQ(log, "bn");

  next.kernels["twins"].is_wrong_on_avx512 = true;
  EXPECT_EQ(findings().at("twins"), "wrong-pixels");

  base.kernels.erase("twins");
  next.kernels.erase("twins");
  EXPECT_THROW(findings(), Error);
}

TEST_F(CountedGateTest, StopsAtTheTimeLimit) {
  add("a", {});
  add("b", {.counts = {2'000'000}});
  options.time_limit = 3;
  EXPECT_EQ(findings(), (Findings{{"a", "same"}, {"b", "inconclusive"}}));
  EXPECT_THAT(comparison.changes[1].note, HasSubstr("time limit"));
}

}  // namespace
}  // namespace rasterbench::harness
