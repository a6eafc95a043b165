#include "harness/gate/probe.hpp"

#include "harness/execution/runner.hpp"
#include "harness/selection/countable.hpp"
#include "harness/system/crash.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

/// The budget is cut into this many parts a row: three samples, calibration and the first pass.
constexpr double parts_of_a_budget = 5;

bool is_gated(const Implementation& implementation, bool plugins_only) {
  if (implementation.role == reports::Role::plugin) return true;
  return !plugins_only && implementation.role == reports::Role::builtin &&
         !implementation.is_reference();
}

std::vector<Row> count_plan(const Plan& plan, const CountSettings& settings) {
  std::vector<Row> planned = planned_rows(plan);
  require_countable(planned);
  std::erase_if(planned, [](const Row& row) { return !why_uncountable(row).empty(); });
  std::vector<Row> rows(planned.size());
  count_rows(planned, settings, [&rows](std::size_t index, const Row& row) { rows[index] = row; });
  return rows;
}

}  // namespace

std::vector<Row> answer_probe(const ProbeRequest& request,
                              std::span<const Implementation> registry) {
  if (request.task == ProbeTask::hello) return {};
  Plan plan = make_plan(request.selection, registry);
  keep_cases(plan, [&request](const Race& /*race*/, const Case& the_case) {
    return is_gated(*the_case.implementation, request.plugins_only);
  });
  if (request.task == ProbeTask::count) return count_plan(plan, request.counting);
  double parts = 0;
  for (const Race& race : plan) parts += parts_of_a_budget * static_cast<double>(race.cases.size());

  std::vector<Row> rows;
  for (const Race& race : plan) {
    if (request.task == ProbeTask::verify) {
      for (Row& row : verify_race(race, request.pictures)) rows.push_back(std::move(row));
      continue;
    }
    std::optional<Runner> runner;
    if (request.task == ProbeTask::time) runner.emplace(race);
    for (const Case& the_case : race.cases) {
      Row& row = rows.emplace_back(planned_row(race, the_case));
      if (!runner) continue;
      const CrashNote note("timing " + describe(row));
      // Only ceilings, which are not gated, heed the pixel count.
      row.seconds = runner->time(the_case, 0, {request.milliseconds / 1000.0 / parts});
    }
  }
  return rows;
}

}  // namespace rasterbench::harness
