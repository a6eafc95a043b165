#include "harness/tuning/explanation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/tuning/modelled_threads.hpp"
#include "harness/tuning/plan_tables.hpp"
#include "harness/tuning/scaling.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/planner/plan.hpp"
#include "reports/statistics/statistics.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// A case whose kernel makes a plan, and which was timed.
struct PlannedCase {
  const kernels::Kernel* kernel;
  kernels::Execution execution;
  const reports::Row* row;
};

std::vector<PlannedCase> planned_cases(const Race& race, std::span<const reports::Row> rows) {
  std::vector<PlannedCase> cases;
  const std::string workload = describe_workload(blank_row(race, race.cases.front()));
  for (const reports::Row& row : rows) {
    if (row.role != reports::Role::builtin || row.seconds.empty() ||
        row.family != race.recipe.family || describe_workload(row) != workload)
      continue;
    const kernels::Kernel& kernel = find_kernel(kernels::find_family(row.family), row.kernel);
    if (kernel.plan != nullptr)
      cases.push_back({&kernel, {kernels::find_isa(row.isa), row.threads}, &row});
  }
  return cases;
}

std::string plan_table(const Job& job, std::span<const PlannedCase> cases,
                       const kernels::Costs& costs, reports::TerminalStyle style) {
  const Canvas canvas = job.make_canvas();
  // As in the race, a row may have more threads than this machine has cores.
  ModelledThreads any_number(0);
  PlanTable table({"kernel", "isa", "threads", "plan", "estimated us", "measured us", "error"}, 4);
  for (const auto& [kernel, execution, row] : cases) {
    const kernels::Plan plan = kernel->plan(
        canvas.view(), job.batch, {execution.isa, execution.threads, &costs, &any_number});
    const double estimated = plan.nanoseconds / 1e3;
    const double measured = reports::quiet_time(row->seconds) * 1e6;
    table.add({row->kernel, row->isa, std::to_string(row->threads), describe_plan(plan),
               estimated > 0 ? reports::format_figure(estimated) : "none",
               reports::format_figure(measured),
               estimated > 0 ? fmt::format("{:+.0f}%", 100 * (estimated / measured - 1)) : ""});
  }
  return table.text(style);
}

std::string scaling_table(const Job& job, std::span<const PlannedCase> cases,
                          const kernels::Costs& costs, reports::TerminalStyle style) {
  std::vector<std::string> headings = {"kernel", "isa", "measured on 2"};
  for (const int threads : modelled_thread_counts) {
    headings.push_back((threads == modelled_thread_counts[0] ? "modelled on " : "") +
                       std::to_string(threads));
  }
  PlanTable table(headings, 2);
  const auto times = [](double speedup) { return fmt::format("{:.2f}x", speedup); };
  std::set<std::pair<const kernels::Kernel*, Isa>> done;
  for (const auto& [kernel, execution, row] : cases) {
    if (!done.emplace(kernel, execution.isa).second) continue;
    const Scaling scaling = measure_scaling(job, *kernel, execution.isa, costs);
    std::vector<std::string> cells = {row->kernel, row->isa,
                                      scaling.real_on_two ? times(*scaling.real_on_two) : "-"};
    for (const double speedup : scaling.modelled) cells.push_back(times(speedup));
    table.add(cells);
  }
  return table.text(style);
}

}  // namespace

std::string explain_race(const Race& race, Inputs& inputs, std::span<const reports::Row> rows,
                         const kernels::Costs& costs, reports::TerminalStyle style) {
  const std::vector<PlannedCase> cases = planned_cases(race, rows);
  if (cases.empty()) return "";
  const datasets::Workload workload = make_workload(race.recipe, inputs);
  const Job job = {workload.primitives.batch(), race.recipe.canvas.width, race.recipe.canvas.height,
                   race.format};
  const reports::Row& row = *cases.front().row;
  const std::string title =
      reports::printable("Plans for " + row.family + " on " + describe_workload(row));
  return reports::paint({title, reports::ansi_bold}, style) + "\n" +
         plan_table(job, cases, costs, style) +
         "  Speed-up over one thread, by the number of threads:\n" +
         scaling_table(job, cases, costs, style) + "\n";
}

std::string explanation_legend(const kernels::Costs& costs) {
  return costs_note(costs) +
         reports::wrap_note(
             "A plan names the loop that sets the pixels, and how the rows are cut up. Its "
             "estimate comes from the planner's costs, which `rasterbench tune` measures. A few "
             "primitives get no estimate, because it would take as long as drawing them.",
             "") +
         reports::wrap_note(
             "A modelled speed-up was not measured on that many cores. The plan's tasks were timed "
             "one by one, and dealt out on paper. Real cores also compete for caches and memory.",
             "") +
         "\n";
}

}  // namespace rasterbench::harness
