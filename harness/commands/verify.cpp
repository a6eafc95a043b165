#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <set>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/executor.hpp"
#include "harness/system/console.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct VerifyRequest {
  Selection selection;
  ExecutorSettings execution{.isolates = false};
  OutputFolder folder;
};

/// Such as "10 exact, 4 near".
std::string tally(std::span<const reports::Row> rows) {
  using enum reports::Status;
  std::string text;
  for (const reports::Status status : {exact, near, differs, unchecked, failed}) {
    const std::size_t count = count_status(rows, status);
    if (count > 0)
      text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, to_string(status));
  }
  return text.empty() ? "nothing to hold against the reference" : text;
}

std::string describe_failure(const reports::Row& row, OutputFolder& folder) {
  using reports::printable;
  const reports::Check& check = row.check;
  std::string text =
      fmt::format("  FAILED {}\n    {}\n", printable(describe(row)), printable(check.message));
  if (!check.primitive.empty()) text += "    first wrong primitive: " + check.primitive + "\n";
  if (!check.picture.empty()) {
    text += "    picture: " + printable((folder.path() / check.picture).string()) + "\n";
  }
  return text;
}

/// The peers differ nearly everywhere, and would bury the rest. One counts if it is asked for.
bool is_of_interest(const reports::Row& row, const Selection& selection) {
  const auto names_it = [&row](const std::string& glob) {
    return glob.ends_with("/" + row.kernel);
  };
  return row.role != reports::Role::peer || row.check.status == reports::Status::failed ||
         std::any_of(selection.kernels.wanted.begin(), selection.kernels.wanted.end(), names_it);
}

Exit verify_pixels(VerifyRequest& request) {
  if (request.execution.timeout_seconds && !request.execution.isolates)
    throw Error("--timeout needs --isolate, since only a worker can be stopped");
  Executor executor(request.execution);
  const Races races = executor.resolve(request.selection).races;
  std::vector<reports::Row> checked;
  std::set<std::string> shown;
  std::size_t number = 0;
  for (const Race& race : races) {
    show_progress(fmt::format("[{}/{}] {}", ++number, races.size(), race.recipe.name));
    std::vector<CaseRow> entries = executor.verify(race, &request.folder);
    std::vector<reports::Row> rows = rows_of(entries);
    if (rows.empty()) continue;
    const std::string title = rows.front().family + " on " + describe_workload(rows.front());
    std::erase_if(rows, [](const reports::Row& row) { return row.kernel == "reference"; });
    print_result(fmt::format("{}: {}\n", reports::printable(title), tally(rows)));
    for (CaseRow& entry : entries) {
      const reports::Row& row = entry.row;
      if (row.check.status == reports::Status::failed)
        print_result(describe_failure(row, request.folder));
      if (is_of_interest(row, request.selection)) executor.explain(entry, Effort::full);
      print_result(format_departure(row, shown));
    }
    checked.insert(checked.end(), rows.begin(), rows.end());
  }
  executor.end_worker();

  const bool passed = count_status(checked, reports::Status::failed) == 0;
  print_result(fmt::format("{}: {}\n", passed ? "Passed" : "FAILED", tally(checked)));
  return passed ? Exit::success : Exit::failure;
}

Action declare_verify(Arguments& arguments) {
  const auto request = std::make_shared<VerifyRequest>();
  declare_selection(arguments, request->selection);
  declare_profile(arguments, request->execution.profile);
  arguments.flag("--isolate", "Verify in workers, and go on after a kernel crashes or hangs",
                 request->execution.isolates);
  declare_timeout(arguments, request->execution);
  declare_output_folder(arguments, "pictures of failures", request->folder);
  return [request](std::span<const std::string> /*words*/) { return verify_pixels(*request); };
}

}  // namespace

const Command verify_command = {
    .name = "verify",
    .summary = "Check kernels' pixels against the reference, without timing",
    .examples =
        "rasterbench verify --suite full\n"
        "rasterbench verify --kernel '*/tiles' --threads 3 --canvas 333x777 --seed 7\n"
        "rasterbench verify --plugin mine.so --isolate\n"
        "rasterbench verify --kernel line/opencv\n"
        "rasterbench verify --input map.scene",
    .declare = declare_verify,
};

}  // namespace rasterbench::harness
