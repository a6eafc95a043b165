#include "harness/commands/running/recorded_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "datasets/scene/content_hash.hpp"
#include "harness/selection/selection.hpp"
#include "reports/results/setup.hpp"
#include "reports/results/shell_words.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// What tells a race from the others of its input, whatever that file is now called.
std::string setting_key(const reports::Row& row) { return row.family + describe_workload(row, ""); }

[[noreturn]] void refuse_changed(const std::string& input, const std::string& family) {
  throw Error(
      fmt::format("{} has changed: its {} primitives are not the recorded ones. Use `run` to race "
                  "it as it is now",
                  input, family));
}

}  // namespace

std::vector<std::string> without_option(std::span<const std::string> arguments,
                                        std::string_view name) {
  std::vector<std::string> kept;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i] == name) {
      ++i;
    } else if (!arguments[i].starts_with(std::string(name) + "=")) {
      kept.push_back(arguments[i]);
    }
  }
  return kept;
}

std::vector<std::string> recorded_arguments(const reports::Results& recorded) {
  std::set<std::vector<std::string>> runs;
  for (const reports::Context& context : recorded.contexts) {
    const std::vector<std::string> words = reports::shell_words(context.command);
    if (words.size() < 2 || words[1] != "run") {
      throw Error(words.empty() ? "these results record no command"
                                : "only `run` can be repeated, and these results are from: " +
                                      context.command);
    }
    const std::vector<std::string> arguments = without_option(std::span(words).subspan(2), "--out");
    runs.insert(recorded.contexts.size() > 1 ? without_option(arguments, "--shard") : arguments);
  }
  if (runs.size() == 1) return *runs.begin();
  throw Error(runs.empty() ? "these results record no command"
                           : "these results were merged from different commands; rerun each part");
}

void require_same_inputs(const Races& races, Inputs& inputs, const reports::Results& recorded) {
  if (races.empty() || !races.front().recipe.input) return;
  std::map<std::string, const reports::Row*> unmet;
  for (const reports::Row& row : recorded.rows)
    unmet.emplace(row.workload_hash + setting_key(row), &row);
  const auto known = unmet;
  for (const Race& race : races) {
    const std::string key = datasets::content_hash(make_workload(race.recipe, inputs)) +
                            setting_key(blank_row(race, race.cases.front()));
    unmet.erase(key);
    // A run that stopped early may not have reached every race.
    if (recorded.partial || known.contains(key)) continue;
    refuse_changed(race.recipe.input->path, race.recipe.family);
  }
  if (unmet.empty()) return;
  const reports::Row& row = *unmet.begin()->second;
  refuse_changed(row.workload, row.family);
}

void keep_recorded(Races& races, const reports::Results& recorded) {
  if (recorded.partial) return;
  std::set<std::string> kernels;
  std::set<std::string> workloads;
  for (const reports::Row& row : recorded.rows) {
    kernels.insert(kernel_name(row));
    workloads.insert(row.workload);
  }
  keep_cases(races, [&](const Race& race, const Case& the_case) {
    return kernels.contains(the_case.implementation.full_name()) &&
           (race.recipe.input || workloads.contains(race.recipe.name));
  });
}

std::vector<std::string> differences(const reports::Results& recorded, const reports::Context& now,
                                     const Races& races) {
  std::vector<std::string> lines;
  const auto add = [&lines](std::string_view name, const std::string& before,
                            const std::string& after) {
    if (before != after && !before.empty() && !after.empty())
      lines.push_back(fmt::format("{}: was {}, is {}", name, before, after));
  };
  for (const reports::Context& then : recorded.contexts) {
    for (const auto& [name, before, after] : reports::setup_changes(then, now))
      add(name, before, after);
    add("version", then.version, now.version);
    add("commit", then.commit, now.commit);
  }
  // An input may have another name by now.
  const bool has_inputs = !races.empty() && races.front().recipe.input;
  const auto identity = [has_inputs](const reports::Row& row) {
    return describe(row, has_inputs ? "" : row.workload);
  };
  std::map<std::string, std::string> versions;
  for (const CaseRow& entry : case_rows(races)) versions[identity(entry.row)] = entry.row.version;
  std::vector<const reports::Row*> absent;
  for (const reports::Row& row : recorded.rows) {
    if (const auto found = versions.find(identity(row)); found != versions.end()) {
      add(row.kernel + "'s version", row.version, found->second);
    } else {
      absent.push_back(&row);
    }
  }
  if (!absent.empty()) {
    lines.push_back(fmt::format("{} cannot run in the same way here, such as {}",
                                reports::format_count(absent.size(), "recorded row"),
                                describe(*absent.front())));
  }
  return chosen_or(lines, {});
}

}  // namespace rasterbench::harness
