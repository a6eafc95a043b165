#include "reports/history/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "datasets/text/ascii.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/report_output.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/console.hpp"
#include "harness/system/git.hpp"
#include "rasterbench/error.hpp"
#include "reports/history/check.hpp"
#include "reports/history/commits.hpp"
#include "reports/page/history_page.hpp"
#include "reports/page/history_summary.hpp"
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
  std::optional<bool> is_markdown;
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

/// Gives the run its commit's hash and date, as far as anything knows them.
void identify_commit(reports::HistoryRun& run) {
  for (const auto& [hash, commit] : git_commit(std::string(run.revision()))) {
    run.hash = hash;
    run.date = commit.date;
  }
  // The build asked git too, and its commit may be here under its whole hash.
  const reports::Context& context = run.results.contexts.front();
  const bool is_the_builds =
      !context.commit.empty() && run.commit.starts_with(reports::without_dirty(context.commit));
  if (run.date.empty() && is_the_builds && reports::parse_date(context.commit_date))
    run.date = context.commit_date;
}

bool has_plugin_rows(const reports::HistoryRun& run) {
  return std::any_of(run.results.rows.begin(), run.results.rows.end(),
                     [](const reports::Row& row) { return row.role == reports::Role::plugin; });
}

/// Either mistake would leave a history that looks sound, and hides a slowdown.
void warn_of_filing(const HistoryRequest& request, std::span<const reports::HistoryRun> runs,
                    const reports::History& history) {
  for (const reports::Commit& commit : reports::commits_in_order(history)) {
    const auto is_added = [&commit](const reports::HistoryRun& run) {
      return is_same_commit(run, *commit.runs.back());
    };
    const auto is_of_plugin = [&](const reports::HistoryRun& run) {
      return is_added(run) && has_plugin_rows(run);
    };
    if (request.commit.empty() && std::any_of(runs.begin(), runs.end(), is_of_plugin)) {
      print_note(
          fmt::format("warning: a plug-in's results are filed under {}, which names rasterbench's "
                      "build and not the plug-in's. Runs of one commit count as their median, so a "
                      "slowdown would not show. Add --commit \"$(git rev-parse HEAD)\".",
                      commit.name));
    } else if (commit.dated_by_run && std::any_of(runs.begin(), runs.end(), is_added)) {
      print_note(fmt::format(
          "warning: git gave no date for {}, so it is ordered by when it was measured. Add it from "
          "within its repository, or give --date.",
          commit.name));
    }
  }
}

Exit add_results(const HistoryRequest& request) {
  std::vector<reports::HistoryRun> runs;
  for (const std::string& path : request.results) {
    const reports::Results results = reports::read_results(path);
    if (results.rows.empty()) throw Error(path + ": there are no rows to add");
    for (reports::HistoryRun& run : reports::history_runs(results, request.commit)) {
      if (run.commit.empty()) throw Error(path + ": no commit is recorded; name one with --commit");
      identify_commit(run);
      if (!request.date.empty()) run.date = request.date;
      runs.push_back(std::move(run));
    }
  }
  const reports::Addition addition = reports::add_to_history(
      request.file, runs, request.date.empty() ? reports::Redate::no : reports::Redate::yes,
      git_ancestry);
  note_cut_line(request, addition.cut_bytes);
  const std::size_t known = runs.size() - addition.added;
  print_note(fmt::format("Added {} to {}{}.", reports::format_count(addition.added, "run"),
                         request.file.string(),
                         known == 0 ? "" : fmt::format(", which already had {}", known)));
  if (addition.redated > 0) print_note("The commit's date is now " + request.date + ".");
  warn_of_filing(request, runs, addition.history);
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

/// With whatever the repository here knows of its commits, and the file does not.
reports::History open_history(const HistoryRequest& request) {
  reports::History history = reports::read_history(request.file);
  note_cut_line(request, history.cut_bytes);
  if (history.runs.empty()) throw Error(request.file.string() + ": the history is empty");
  reports::learn_ancestry(history, git_ancestry);
  return history;
}

Exit report_history(const HistoryRequest& request) {
  const reports::History history = open_history(request);
  const std::string extension = request.output.file().value_or("").extension().string();
  if (request.is_markdown.value_or(datasets::equal_ignoring_case(extension, ".md"))) {
    request.output.write(reports::format_history_markdown(history), request.file);
  } else {
    request.output.write_page(reports::format_history_html(history), request.file);
  }
  return Exit::success;
}

Action declare_history_report(Arguments& arguments) {
  const auto request = declare_history_file(arguments);
  arguments.option(
      "--format", "F", Count::at_most_one,
      "html, or markdown for the summary alone. Default: html, unless FILE ends in .md",
      [request](const std::string& name) {
        if (name != "html" && name != "markdown")
          throw Error("unknown format '" + name + "'; a history has html and markdown");
        request->is_markdown = name == "markdown";
      });
  request->output.declare(arguments);
  return [request](std::span<const std::string>) { return report_history(*request); };
}

Action declare_history_check(Arguments& arguments) {
  return [request = declare_history_file(arguments)](std::span<const std::string>) {
    const reports::HistoryCheck check = check_history(open_history(*request), output_style());
    print_result(check.text);
    return check.has_passed ? Exit::success : Exit::failure;
  };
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
    .examples =
        "rasterbench history report --file speed.jsonl -o history.html\n"
        "rasterbench history report --format markdown >> \"$GITHUB_STEP_SUMMARY\"",
    .declare = declare_history_report,
};

const Command history_check_command = {
    .name = "check",
    .summary = "Fail if a benchmark fails at the newest commit, or a slowdown has just shown",
    .examples = "rasterbench history check --file speed.jsonl",
    .declare = declare_history_check,
};

Action declare_history(Arguments& arguments) {
  arguments.subcommand(history_add_command);
  arguments.subcommand(history_check_command);
  arguments.subcommand(history_report_command);
  return {};
}

}  // namespace

const Command history_command = {
    .name = "history",
    .summary = "Keep results over commits, check them and plot them",
    .examples =
        "rasterbench history add results\n"
        "rasterbench history check\n"
        "rasterbench history report -o history.html",
    .declare = declare_history,
};

}  // namespace rasterbench::harness
