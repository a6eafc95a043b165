#include "harness/tuning/regret.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/system/console.hpp"
#include "harness/tuning/plan_tables.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/planner/profile_file.hpp"
#include "reports/statistics/statistics.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct RegretRequest {
  Selection selection{.without_peers = true};
  ExecutorSettings execution{.isolates = false};
};

/// By instruction set and threads.
using Regrets = std::map<std::pair<Isa, int>, std::vector<double>>;

bool is_planned_auto(const Race& race, const Case& the_case) {
  return the_case.implementation.role == reports::Role::builtin &&
         the_case.implementation.technique == kernels::Technique::automatic &&
         kernels::find_family(race.recipe.family).planning != nullptr;
}

std::string summary_of(const Regrets& regrets) {
  PlanTable table({"isa", "threads", "races", "mean regret", "over 1.10", "worst"}, 1);
  for (const auto& [key, ratios] : regrets) {
    const auto many = std::count_if(ratios.begin(), ratios.end(), [](double r) { return r > 1.1; });
    table.add({std::string(to_string(key.first)), std::to_string(key.second),
               std::to_string(ratios.size()),
               fmt::format("{:.3f}", reports::geometric_mean(ratios)), std::to_string(many),
               fmt::format("{:.2f}", *std::max_element(ratios.begin(), ratios.end()))});
  }
  return table.text(output_style());
}

Exit judge_planner(RegretRequest& request) {
  if (request.selection.threads.empty()) request.selection.threads = {1};
  Executor executor(request.execution);
  Races races = executor.resolve(request.selection).races;
  keep_cases(races, is_planned_auto);
  if (races.empty())
    throw Error(
        "nothing selected makes a plan; regret needs the kernel auto, in a family that is not a "
        "seed fill");
  const kernels::Costs costs = kernels::costs_with(request.execution.profile);

  PlanTable table({"race", "isa", "thr", "auto's plan", "the best plan", "regret"}, 5);
  Regrets regrets;
  std::size_t number = 0;
  for (const Race& race : races) {
    show_progress(fmt::format("[{}/{}] {}", ++number, races.size(), race.recipe.name));
    const datasets::Workload workload = make_workload(race.recipe, executor.here().inputs);
    const Job job = {.batch = workload.primitives.batch(),
                     .width = workload.canvas.width,
                     .height = workload.canvas.height,
                     .format = race.format,
                     .padding = race.recipe.padding(),
                     .is_cold = race.recipe.is_cold()};
    for (const Case& each : race.cases) {
      const int threads = std::min(each.threads, kernels::available_threads());
      const Regret regret = measure_regret(job, {each.isa, threads, &costs});
      regrets[{each.isa, threads}].push_back(regret.ratio);
      table.add({reports::printable(describe_workload(blank_row(race, each))),
                 std::string(to_string(each.isa)), std::to_string(threads),
                 describe_plan(regret.chosen), describe_plan(regret.best),
                 fmt::format("{:.2f}", regret.ratio)});
    }
  }
  print_result(
      table.text(output_style()) + "\n" + summary_of(regrets) + "\n" +
      reports::wrap_note(
          "Regret is auto's time over that of the best plan. The means are geometric.", "") +
      costs_note(costs));
  return Exit::success;
}

Action declare_regret(Arguments& arguments) {
  const auto request = std::make_shared<RegretRequest>();
  declare_pin(arguments);
  declare_selection(arguments, request->selection);
  declare_profile(arguments, request->execution.profile);
  return [request](std::span<const std::string> /*words*/) { return judge_planner(*request); };
}

}  // namespace

const Command regret_command = {
    .name = "regret",
    .summary = "Time every plan, and show what auto loses by its choice",
    .examples =
        "rasterbench regret --suite standard --isa avx2\n"
        "rasterbench regret --workload lines-64 --sweep colors=1,4,64 --sweep order=rows\n"
        "rasterbench regret --input routes.csv --profile mine.profile",
    .declare = declare_regret,
};

}  // namespace rasterbench::harness
