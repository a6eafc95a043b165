#include "harness/gate/given_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/series.hpp"
#include "harness/selection/name_filter.hpp"

namespace rasterbench::harness {
namespace {

/// The options that a single benchmark settles. Any other, such as --input, is passed on as it is.
constexpr auto settled_options = std::to_array<std::string_view>(
    {"suite", "workload", "kernel", "exclude-workload", "exclude-kernel", "pixel-format", "isa",
     "threads", "canvas", "seed", "sweep"});

/// The options whose effect a scene file already holds.
constexpr auto options_in_a_scene =
    std::to_array<std::string_view>({"input", "fit", "join", "color", "workload", "canvas"});

NameFilter filter_given(const std::vector<GivenOption>& options, const std::string& name) {
  NameFilter filter;
  for (const GivenOption& option : options) {
    if (option.name == name) filter.wanted.push_back(option.value);
    if (option.name == "exclude-" + name) filter.excluded.push_back(option.value);
  }
  return filter;
}

/// The names by which --workload selects a row. A sweep of sizes names its rows for their series,
/// such as "lines", and any member of that gives them.
std::vector<std::string> selecting_names(const reports::Row& row) {
  if (!row.params.contains("length") && !row.params.contains("radius")) return {row.workload};
  std::vector<std::string> names;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    const std::optional<datasets::SeriesMember> member = datasets::find_series(entry.name);
    if (member && member->series->name == row.workload) names.emplace_back(entry.name);
  }
  // A later build may have a series that this one lacks.
  if (names.empty()) names.push_back(row.workload + "-[0-9]*");
  return names;
}

}  // namespace

std::vector<std::string> words_of(std::span<const GivenOption> options) {
  std::vector<std::string> words;
  words.reserve(options.size());
  for (const GivenOption& option : options)
    words.push_back("--" + option.name + (option.value.empty() ? "" : "=") + option.value);
  return words;
}

bool globs_select(const std::vector<GivenOption>& options, const reports::Row& row) {
  const NameFilter workloads = filter_given(options, "workload");
  const std::vector<std::string> names = selecting_names(row);
  return filter_given(options, "kernel").selects(kernel_name(row)) &&
         std::any_of(names.begin(), names.end(),
                     [&](const std::string& name) { return workloads.selects(name); });
}

std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection) {
  std::erase_if(selection, [](const GivenOption& option) {
    return std::count(settled_options.begin(), settled_options.end(), option.name) > 0;
  });
  const std::vector<GivenOption> own = {
      {"kernel", kernel_name(row)},
      {"workload", selecting_names(row).front()},
      {"pixel-format", row.pixel_format},
      {"isa", row.isa},
      {"threads", std::to_string(row.threads)},
      {"canvas", fmt::format("{}x{}", row.canvas.width, row.canvas.height)},
      {"seed", std::to_string(row.seed)}};
  for (const GivenOption& option : own) {
    if (!row.params.contains(option.name)) selection.push_back(option);
  }
  for (const auto& [name, value] : row.params) {
    selection.push_back({"sweep", name + "=" + reports::to_string(value)});
  }
  return selection;
}

std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection,
                                           const std::string& scene) {
  reports::Row unswept = row;
  // The scene holds what the other sweeps did.
  std::erase_if(unswept.params, [](const auto& param) { return param.first != "padding"; });
  selection = options_selecting(unswept, std::move(selection));
  std::erase_if(selection, [](const GivenOption& option) {
    return std::ranges::count(options_in_a_scene, option.name) > 0;
  });
  selection.push_back({"input", scene});
  return selection;
}

}  // namespace rasterbench::harness
