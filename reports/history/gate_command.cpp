#include "reports/history/gate_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "reports/error.hpp"
#include "reports/results/shell_words.hpp"

namespace rasterbench::reports {
namespace {

using CommandWords = std::vector<std::string>;

CommandWords recorded_words(const Context& context) {
  try {
    return shell_words(context.command);
  } catch (const FileError&) {
    return {};
  }
}

/// Each value that `words` give the option `name`.
CommandWords values_of(const CommandWords& words, const std::string& name) {
  CommandWords values;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] == name && i + 1 < words.size()) values.push_back(words[i + 1]);
    if (words[i].starts_with(name + "=")) values.push_back(words[i].substr(name.size() + 1));
  }
  return values;
}

/// A gate looks for it in each checkout, so a path from the root is of no use.
std::string built_file(const Row& row, const CommandWords& recorded) {
  const CommandWords plugins = values_of(recorded, "--plugin");
  const bool is_known = row.role == Role::plugin && plugins.size() == 1 &&
                        !plugins.front().starts_with('/') && !plugins.front().starts_with("..");
  return is_known ? plugins.front() : "FILE";
}

/// A row spells out a built-in workload. An input or a sweep needs the run's own options.
CommandWords workload_options(const Row& row, const CommandWords& recorded) {
  if (row.params.empty() && values_of(recorded, "--input").empty()) {
    return {"--workload", row.workload,
            "--canvas",   fmt::format("{}x{}", row.canvas.width, row.canvas.height),
            "--seed",     std::to_string(row.seed)};
  }
  CommandWords options;
  for (const char* name :
       {"--suite", "--workload", "--input", "--color", "--sweep", "--canvas", "--seed"}) {
    for (const std::string& value : values_of(recorded, name))
      options.insert(options.end(), {name, value});
  }
  std::copy_if(recorded.begin(), recorded.end(), std::back_inserter(options),
               [](const std::string& word) { return word == "--fit" || word == "--join"; });
  return options;
}

}  // namespace

std::string gate_command(const Event& event, std::string_view base) {
  const Row& row = *event.sighting.row;
  const CommandWords recorded = recorded_words(*event.sighting.context);
  CommandWords words{"rasterbench",
                     "gate",
                     "--git",
                     std::string(base),
                     "--build",
                     "COMMAND",
                     built_file(row, recorded)};
  words.insert(words.end(), {"--kernel", kernel_name(row), "--pixel-format", row.pixel_format});
  for (std::string& word : workload_options(row, recorded)) words.push_back(std::move(word));
  if (row.isa != "baseline") words.insert(words.end(), {"--isa", row.isa});
  if (row.threads > 1 && !row.params.contains("threads"))
    words.insert(words.end(), {"--threads", std::to_string(row.threads)});
  if (event.counts) words.emplace_back("--count");
  return shell_line(words);
}

}  // namespace rasterbench::reports
