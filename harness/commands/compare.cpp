#include <memory>
#include <optional>

#include "harness/commands/commands.hpp"
#include "harness/commands/comparison_options.hpp"
#include "harness/system/output_folder.hpp"
#include "reports/comparison/stored_results.hpp"
#include "reports/files/crc.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::harness {
namespace {

struct CompareRequest {
  std::string base;
  std::string next;
  reports::Tolerance tolerance;
  std::filesystem::path accept_file;
  bool counts_alone = false;
  std::optional<OutputFolder> folder;
};

Exit compare_files(CompareRequest& request) {
  const reports::Results base = reports::read_results(request.base);
  const reports::Results next = reports::read_results(request.next);
  const std::string new_build = reports::Crc().add(to_json(next)).text();
  spend_lines(request.tolerance, reports::Crc().add(to_json(base)).text(), new_build);
  reports::Comparison comparison = reports::compare_results(
      base, next, request.tolerance,
      request.counts_alone ? reports::Basis::counts : reports::Basis::times);
  comparison.base_name = request.base;
  comparison.new_name = request.next;
  comparison.new_build = new_build;
  if (request.folder) write_summaries(comparison, request.folder->path(), request.accept_file);
  return print_comparison(comparison);
}

Action declare_compare(Arguments& arguments) {
  const auto request = std::make_shared<CompareRequest>();
  arguments.option("base", "RESULTS", Count::one, "The old results.json, or its folder",
                   store_in(request->base));
  arguments.option("new", "RESULTS", Count::one, "The new one", store_in(request->next));
  arguments.flag("--count", "Go by the counts alone. Default: the times, and any counts too",
                 request->counts_alone);
  declare_tolerance(arguments, request->tolerance, request->accept_file);
  arguments.option("--out", "DIR", Count::at_most_one,
                   "For the summaries and accept.txt. Default: none",
                   [request](const std::string& path) { request->folder.emplace(path); });
  return [request](std::span<const std::string> /*words*/) { return compare_files(*request); };
}

}  // namespace

const Command compare_command = {
    .name = "compare",
    .summary = "Compare two stored results",
    .examples =
        "rasterbench compare before/results.json after/results.json\n"
        "rasterbench compare before after --threshold 10 --out summaries\n"
        "rasterbench compare before after --count",
    .declare = declare_compare,
};

}  // namespace rasterbench::harness
