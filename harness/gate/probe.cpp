#include "harness/gate/probe.hpp"

#include <limits>

#include "datasets/scene/writer.hpp"
#include "harness/execution/counting/counter.hpp"
#include "harness/execution/executor.hpp"
#include "harness/gate/build.hpp"
#include "harness/implementations/custom_family.hpp"
#include "harness/selection/countable.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

/// The budget is cut into this many parts a row: three samples, calibration and the first pass.
constexpr double parts_of_a_budget = 5;

bool is_gated(const Implementation& implementation, bool plugins_only) {
  if (implementation.role == reports::Role::plugin) return true;
  return !plugins_only && implementation.role == reports::Role::builtin &&
         !implementation.is_reference();
}

std::vector<CaseRow> verify_races(Executor& executor, const Races& races, OutputFolder* pictures) {
  std::vector<CaseRow> entries;
  for (const Race& race : races) {
    for (const CaseRow& entry : executor.verify(race, pictures)) entries.push_back(entry);
  }
  return entries;
}

void draw_cases(Executor& executor, std::vector<CaseRow>& entries, OutputFolder* folder) {
  if (folder != nullptr && entries.size() > 1) throw Error("--out: draw keeps only one picture");
  for (CaseRow& entry : entries) {
    const std::string file = folder != nullptr ? folder->path() / drawn_picture_name : "";
    entry.row.check.picture_hash = executor.draw(entry, file).value_or("");
    if (folder == nullptr || entry.row.family == custom_family_name) continue;
    reports::write_stream(folder->path() / drawn_scene_name, [&executor](std::ostream& output) {
      datasets::write_scene(output, executor.here().workload());
    });
  }
  std::erase_if(entries, [](const CaseRow& entry) { return entry.row.check.picture_hash.empty(); });
}

}  // namespace

std::vector<reports::Row> answer_probe(ProbeRequest request) {
  // The gate starts a probe for each question, and so is what isolates a crash and keeps the time.
  Executor executor({.isolates = false});
  Selection& selection = request.selection;
  selection.without_peers = true;
  selection.warns_of_inputs = request.task == ProbeTask::list;
  if (request.task == ProbeTask::hello) {
    executor.implementations(selection);
    return {};
  }
  Races races = executor.resolve(selection).races;
  keep_cases(races, [&request](const Race& /*race*/, const Case& the_case) {
    return is_gated(the_case.implementation, request.plugins_only);
  });
  std::vector<CaseRow> entries = case_rows(races);

  OutputFolder* const pictures = request.pictures ? &*request.pictures : nullptr;
  if (request.task == ProbeTask::verify) {
    entries = verify_races(executor, races, pictures);
  } else if (request.task == ProbeTask::draw) {
    draw_cases(executor, entries, pictures);
  } else if (request.task == ProbeTask::time) {
    const double parts = parts_of_a_budget * static_cast<double>(entries.size());
    for (CaseRow& entry : entries) {
      for (const Sample& sample : executor.time(entry, {request.milliseconds / 1000.0 / parts}))
        entry.row.seconds.push_back(sample.seconds);
    }
  } else if (request.task == ProbeTask::count) {
    require_countable(rows_of(entries));
    keep_cases(races, [](const Race& race, const Case& the_case) {
      return why_uncountable(blank_row(race, the_case)).empty();
    });
    entries = verify_races(executor, races, nullptr);
    count_cases(entries, {.timeout_seconds = std::numeric_limits<double>::infinity(),
                          .callgrind_folder = request.callgrind_folder});
  }
  return rows_of(entries);
}

}  // namespace rasterbench::harness
