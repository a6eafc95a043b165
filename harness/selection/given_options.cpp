#include "harness/selection/given_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace rasterbench::harness {
namespace {

/// The options that a single benchmark settles. Any other, such as --input, is passed on as it is.
constexpr auto settled_options = std::to_array<std::string_view>(
    {"suite", "workload", "kernel", "exclude-workload", "exclude-kernel", "pixel-format", "isa",
     "threads", "canvas", "seed", "sweep", "shard"});

}  // namespace

std::vector<std::string> words_of(std::span<const GivenOption> options) {
  std::vector<std::string> words;
  words.reserve(options.size());
  for (const GivenOption& option : options)
    words.push_back("--" + option.name + "=" + option.value);
  return words;
}

std::vector<std::string> values_given(const std::vector<GivenOption>& options,
                                      std::string_view name) {
  std::vector<std::string> values;
  for (const GivenOption& option : options) {
    if (option.name == name) values.push_back(option.value);
  }
  return values;
}

std::vector<GivenOption> options_selecting(const reports::Row& row,
                                           std::vector<GivenOption> selection) {
  // Sweeping the size of lines-64 gives a workload that is called "lines".
  const bool maybe_renamed = !row.params.empty() && values_given(selection, "input").empty();
  std::erase_if(selection, [](const GivenOption& option) {
    return std::count(settled_options.begin(), settled_options.end(), option.name) > 0;
  });
  const std::vector<GivenOption> own = {
      {"kernel", row.family + "/" + row.kernel},
      {"workload", maybe_renamed ? row.workload + "*" : row.workload},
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

}  // namespace rasterbench::harness
