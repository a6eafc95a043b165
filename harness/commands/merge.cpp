#include "reports/results/merge.hpp"

#include <fmt/format.h>

#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/console.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct MergeRequest {
  std::vector<std::string> inputs;
  std::filesystem::path output;
  bool allow_missing = false;
};

Exit merge_files(const MergeRequest& request) {
  std::vector<reports::NamedResults> parts;
  for (const std::string& input : request.inputs) {
    parts.push_back({input, reports::read_results(input)});
    relocate_pictures(parts.back().results, input, request.output);
  }
  const reports::Merged merged = reports::merge_results(parts, request.allow_missing);
  reports::write_results(request.output, merged.results);
  for (const std::string& warning : merged.warnings) print_note("warning: " + warning);
  print_note(fmt::format("{}: {} from {}{}", request.output.string(),
                         reports::format_count(merged.results.rows.size(), "row"),
                         reports::format_count(parts.size(), "file"),
                         merged.results.partial ? ", marked partial" : ""));
  return Exit::success;
}

Action declare_merge(Arguments& arguments) {
  const auto request = std::make_shared<MergeRequest>();
  arguments.option("results", "RESULTS", Count::at_least_one,
                   "Each shard's results.json, or its folder", append_to(request->inputs));
  arguments.option("-o,--output", "FILE", Count::one, "The merged results",
                   store_in(request->output, parse_name));
  arguments.flag("--allow-missing", "Merge without some shards, and mark the results partial",
                 request->allow_missing);
  return [request](std::span<const std::string> /*words*/) { return merge_files(*request); };
}

}  // namespace

const Command merge_command = {
    .name = "merge",
    .summary = "Join the results of a run that was split with --shard",
    .examples = "rasterbench merge shard-1 shard-2 shard-3 -o results.json",
    .declare = declare_merge,
};

}  // namespace rasterbench::harness
