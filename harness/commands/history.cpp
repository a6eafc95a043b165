#include "reports/history/history.hpp"

#include <fmt/format.h>

#include <map>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/report_output.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/console.hpp"
#include "harness/system/git.hpp"
#include "rasterbench/error.hpp"
#include "reports/page/history_page.hpp"
#include "reports/results/dates.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct HistoryRequest {
  std::filesystem::path file = "rasterbench-history.jsonl";
  std::vector<std::string> results;
  std::string commit;
  std::string date;
  ReportOutput output;
};

std::shared_ptr<HistoryRequest> declare_history_file(Arguments& arguments) {
  auto request = std::make_shared<HistoryRequest>();
  arguments.option("--file", "HISTORY", Count::at_most_one, "Default: " + request->file.string(),
                   store_in(request->file));
  return request;
}

void note_cut_line(const HistoryRequest& request, std::size_t bytes) {
  if (bytes == 0) return;
  print_note(fmt::format("The last line of {} was cut short after {}, and is left out.",
                         request.file.string(), reports::format_count(bytes, "byte")));
}

/// A build with uncommitted changes dates from the commit that it started from.
std::string clean_name(const std::string& commit) {
  constexpr std::string_view dirty = "-dirty";
  return commit.ends_with(dirty) ? commit.substr(0, commit.size() - dirty.size()) : commit;
}

std::string date_of_commit(const reports::HistoryRun& run) {
  if (std::string date = git_commit_date(clean_name(run.commit)); !date.empty()) return date;
  // The build asked git too, and its commit may be here under its whole hash.
  const reports::Context& context = run.results.contexts.front();
  const bool is_the_builds =
      !context.commit.empty() && run.commit.starts_with(clean_name(context.commit));
  return is_the_builds && reports::parse_date(context.commit_date) ? context.commit_date : "";
}

/// Only a hash is looked up, since a branch or a tag may have moved since the run was added.
void date_undated_hashes(reports::History& history) {
  std::map<std::string, std::string> dates;
  for (const reports::HistoryRun& run : history.runs) {
    if (!run.date.empty()) dates[run.commit] = run.date;
  }
  for (reports::HistoryRun& run : history.runs) {
    const std::string name = clean_name(run.commit);
    const bool is_hash =
        name.size() >= 7 && name.find_first_not_of("0123456789abcdef") == std::string::npos;
    if (is_hash && !dates.contains(run.commit))
      run.date = dates[run.commit] = git_commit_date(name);
  }
}

Exit add_results(const HistoryRequest& request) {
  std::vector<reports::HistoryRun> runs;
  for (const std::string& path : request.results) {
    const reports::Results results = reports::read_results(path);
    if (results.rows.empty()) throw Error(path + ": there are no rows to add");
    for (reports::HistoryRun& run : reports::history_runs(results, request.commit)) {
      if (run.commit.empty()) throw Error(path + ": no commit is recorded; name one with --commit");
      run.date = request.date.empty() ? date_of_commit(run) : request.date;
      runs.push_back(std::move(run));
    }
  }
  const reports::Addition addition = reports::add_to_history(
      request.file, runs, request.date.empty() ? reports::Redate::no : reports::Redate::yes);
  note_cut_line(request, addition.cut_bytes);
  const std::size_t known = runs.size() - addition.added;
  print_note(fmt::format("Added {} to {}{}.", reports::format_count(addition.added, "run"),
                         request.file.string(),
                         known == 0 ? "" : fmt::format(", which already had {}", known)));
  if (addition.redated > 0) print_note("The commit's date is now " + request.date + ".");
  return Exit::success;
}

Action declare_history_add(Arguments& arguments) {
  const auto request = declare_history_file(arguments);
  arguments.option("RESULTS", "PATH", Count::at_least_one, "Each a results.json, or its folder",
                   append_to(request->results));
  arguments.option("--commit", "NAME", Count::at_most_one,
                   "What was measured, such as your plug-in's commit. Default: rasterbench's own",
                   store_in(request->commit, parse_name));
  arguments.option(
      "--date", "DATE", Count::at_most_one,
      "The commit's, as in 2026-03-04 or 2026-03-04T09:30Z. Default: git's, else the run's",
      [request](const std::string& text) {
        const std::optional<std::int64_t> moment = reports::parse_date(text);
        request->date = moment ? reports::format_date(*moment) : "";
        if (!reports::parse_date(request->date))
          throw Error("'" + text +
                      "' is not a date such as 2026-03-04 or 2026-03-04T09:30:00+01:00");
      });
  return [request](std::span<const std::string>) { return add_results(*request); };
}

Exit report_history(const HistoryRequest& request) {
  reports::History history = reports::read_history(request.file);
  note_cut_line(request, history.cut_bytes);
  if (history.runs.empty()) throw Error(request.file.string() + ": the history is empty");
  date_undated_hashes(history);
  request.output.write_page(reports::format_history_html(history), request.file);
  return Exit::success;
}

Action declare_history_report(Arguments& arguments) {
  const auto request = declare_history_file(arguments);
  request->output.declare(arguments);
  return [request](std::span<const std::string>) { return report_history(*request); };
}

const Command history_add_command = {
    .name = "add",
    .summary = "Append results to a history",
    .examples =
        "rasterbench history add results\n"
        "rasterbench history add results --file speed.jsonl --commit \"$(git rev-parse HEAD)\"\n"
        "rasterbench history add results --commit v1.2 --date 2026-03-04",
    .declare = declare_history_add,
};

const Command history_report_command = {
    .name = "report",
    .summary = "Plot each benchmark over the commits, and mark the steps",
    .examples = "rasterbench history report --file speed.jsonl -o history.html",
    .declare = declare_history_report,
};

Action declare_history(Arguments& arguments) {
  arguments.subcommand(history_add_command);
  arguments.subcommand(history_report_command);
  return {};
}

}  // namespace

const Command history_command = {
    .name = "history",
    .summary = "Keep results over commits, and plot them",
    .examples =
        "rasterbench history add results\n"
        "rasterbench history report -o history.html",
    .declare = declare_history,
};

}  // namespace rasterbench::harness
