#include "datasets/workloads/arrangements.hpp"
#include "datasets/workloads/lines.hpp"
#include "datasets/workloads/trial_batches.hpp"
#include "harness/tuning/least_squares.hpp"
#include "harness/tuning/modelled_threads.hpp"
#include "harness/tuning/regret.hpp"
#include "kernels/core/registry.hpp"
#include "reports/results/results_file.hpp"
#include "reports/results/setup.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::ContainsRegex;
using testing::DoubleNear;

TEST(LeastSquares, FindsTheCostsThatExplainEveryTime) {
  // 2 for each of the first, 5 for each of the second, and 10 that is known.
  const std::vector<Observation> observations = {
      {{1, 0, 0}, 2}, {{3, 1, 0}, 11}, {{10, 4, 0}, 50, 1, 10}};
  EXPECT_THAT(fit_costs(observations),
              testing::ElementsAre(DoubleNear(2, 1e-3), DoubleNear(5, 1e-3), 0));
}

TEST(LeastSquares, KeepsCostsFromTurningNegativeAndWeighsRelativeErrors) {
  // The exact answer is 2 and -1. With the second at 0, (x/2 - 1)² + (x - 1)² is least at 1.2.
  const std::vector<Observation> observations = {{{1, 0}, 2}, {{1, 1}, 1}};
  EXPECT_THAT(fit_costs(observations), testing::ElementsAre(DoubleNear(1.2, 1e-6), 0));
}

TEST(ModelledThreads, GiveEachTaskToTheThreadThatIsFreeFirst) {
  const std::vector<double> seconds = {4, 1, 2, 3, 1};
  EXPECT_EQ(finishing_time(seconds, 1), 11);
  EXPECT_EQ(finishing_time(seconds, 2), 6);  // 4 + 1, and 1 + 2 + 3.
  EXPECT_EQ(finishing_time(seconds, 64), 4);
}

TEST(ModelledThreads, RunEveryTaskAndChargeForEachDoubling) {
  ModelledThreads model(1000);
  std::vector<int> done;
  const double seconds =
      model.seconds_for([&] { model.run(16, 5, [&](int index) { done.push_back(index); }); });
  EXPECT_EQ(done, (std::vector{0, 1, 2, 3, 4}));
  EXPECT_NEAR(seconds, 3000, 100);
}

TEST(Tuning, HasTrialsForEveryFamilyThatPlans) {
  const std::vector<datasets::PrimitiveList> batches = datasets::trial_batches({200, 100});
  for (const kernels::Family* family : kernels::families()) {
    const auto is_its = [family](const datasets::PrimitiveList& list) {
      return &list.family() == family;
    };
    EXPECT_EQ(std::count_if(batches.begin(), batches.end(), is_its) >= 3,
              family->planning != nullptr)
        << family->name;
  }
}

const std::string small_race =
    "run --workload circles-64 --pixel-format gray8 --canvas 400x300 --repetitions 2 --no-peers ";

TEST_F(ProgramTest, TuneWritesAProfileThatARunLoadsAndRecords) {
  const Outcome tuned = program("tune --seconds 1 -o new/mine.profile");
  ASSERT_EQ(tuned.status, 0) << tuned.errors;
  const std::string text = contents_of(folder / "new/mine.profile");
  EXPECT_THAT(text, ContainsRegex("\nloop circle +masks-[a-z]+[0-9.]* +[0-9]"));

  ASSERT_EQ(program(small_race + "--kernel circle/auto --profile new/mine.profile --out a").status,
            0);
  ASSERT_EQ(program(small_race + "--kernel circle/auto --out b").status, 0);
  const reports::Context with = reports::read_results(folder / "a").contexts.at(0);
  const reports::Context without = reports::read_results(folder / "b").contexts.at(0);
  EXPECT_EQ(with.profile, text);
  EXPECT_EQ(without.profile, "built-in");
  const auto changes = reports::setup_changes(without, with);
  ASSERT_EQ(changes.size(), 1);
  EXPECT_EQ(changes[0].name, "planner profile");
}

TEST_F(ProgramTest, ExplainShowsThePlanThatAProfileLeadsToAndModelsThreads) {
  write("p",
        "rasterbench-profile 1\nloop circle gray8 scalar 7000 100 0 0 0 0 0 0 0\n"
        "loop circle gray8 baseline 0 1e9 0 0 0 0 0 0 0\n"
        "miss-first 0\nmiss-second 0\nconflict-1 0\nconflict-8 0\nend\n");
  const Outcome outcome = program(
      small_race + "--kernel 'circle/[am][ui]*' --isa baseline --threads 1 --profile p --explain");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output,
              ContainsRegex("auto +baseline +1 +scalar, 1 band, 1 thread +32.0 +[0-9]"));
  EXPECT_THAT(outcome.output, HasSubstr("The profile is of version 1."));
  EXPECT_THAT(outcome.output, ContainsRegex("modelled on 2 +4 +8 +16 +32 +64\n +auto +baseline"));
  EXPECT_THAT(program(small_race + "--kernel circle/midpoint --explain").output,
              HasSubstr("No selected kernel makes a plan"));
}

TEST(Regret, TriesMasksOnlyForRunsAndThreadsOnlyUpToThoseGiven) {
  const datasets::PrimitiveList lines = datasets::random_lines({300, 400}, 1, 20);
  const datasets::PrimitiveList run = datasets::in_color_runs(lines, 1, 1);
  const auto count_plans = [](const datasets::PrimitiveList& list, kernels::Loop loop,
                              int threads) {
    const auto plans = plans_to_try({list.batch(), 300, 400}, {supported_isas().front(), 3});
    return std::count_if(plans.begin(), plans.end(), [=](const kernels::Plan& plan) {
      return plan.loop == loop && plan.tiling.threads == threads;
    });
  };
  EXPECT_EQ(count_plans(lines, kernels::Loop::masks, 1), 0);
  EXPECT_EQ(count_plans(run, kernels::Loop::masks, 1), 2);  // In one band, and in two.
  EXPECT_GT(count_plans(lines, kernels::Loop::simd, 3), 0);
  EXPECT_EQ(count_plans(lines, kernels::Loop::simd, 4), 0);
}

TEST_F(ProgramTest, RegretShowsThePlanThatAProfileLeadsToBesideTheBest) {
  write("p", "rasterbench-profile 2\nloop line scalar 0 0 0\nmiss-first 0\nmiss-second 0\nend\n");
  const Outcome outcome = program(
      "regret --workload lines-64 --canvas 200x100 --pixel-format gray8 --sweep colors=1 --profile "
      "p");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(
      outcome.output,
      ContainsRegex(
          "colors=1 +[a-z0-9.]+ +1 +scalar, 1 band, 1 thread +[a-z]+, .* [0-9]+\\.[0-9][0-9]\n"));
  EXPECT_THAT(outcome.output, HasSubstr("mean regret"));
  const Outcome fills = program("regret --workload flood-open");
  EXPECT_EQ(fills.status, 2);
  EXPECT_THAT(fills.errors, HasSubstr("nothing selected makes a plan"));
}

TEST_F(ProgramTest, ABadProfileOrOutputStopsTheCommandBeforeItsWork) {
  write("bad", "rasterbench-profile 1\nfork fast\nend\n");
  write("a.scene", "point 1 1\n");
  for (const std::string command : {"run", "verify", "draw a.scene -o a.png"}) {
    const Outcome outcome = program(command + " --profile bad");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr("bad:2: fork is 'fast', but must be a number"));
  }
  EXPECT_THAT(program("tune -o .").errors, HasSubstr("this is a folder"));
  EXPECT_THAT(program("tune -o new/").errors, HasSubstr("this is a folder"));
  EXPECT_EQ(program("tune -o bad/mine.profile").status, 2);
}

TEST_F(ProgramTest, BlocksRacesOnlyWhereItIsItsOwnKernel) {
  const Outcome outcome = program("verify --kernel line/blocks --pixel-format rgba32");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors,
              HasSubstr("line/blocks needs another pixel format or instruction set"));
}

}  // namespace
}  // namespace rasterbench::harness
