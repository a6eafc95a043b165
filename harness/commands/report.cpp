#include "reports/page/report.hpp"

#include <fmt/format.h>

#include <array>
#include <memory>

#include "datasets/text/find_named.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/report_output.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"
#include "reports/exports/exports.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct ReportFormat {
  std::string_view name;
  std::string_view extension;  ///< Empty for a tracker's format: those are all JSON.
  std::string (*format)(const reports::Results&);
};

constexpr std::array<ReportFormat, 7> report_formats{{
    {"html", ".html", [](const reports::Results& results) { return format_html(results); }},
    {"markdown", ".md", reports::format_markdown},
    {"csv", ".csv", reports::format_csv},
    {"gbench", "", reports::format_gbench},
    {"github-action", "", reports::format_github_action},
    {"github-action-counts", "", reports::format_github_action_counts},
    {"bencher", "", reports::format_bencher},
}};

struct ReportRequest {
  std::filesystem::path results;
  const ReportFormat* format = nullptr;
  ReportOutput output;
};

const ReportFormat& chosen_format(const ReportRequest& request) {
  if (request.format != nullptr) return *request.format;
  const std::string extension = request.output.file().value_or("").extension().string();
  if (extension == ".json") {
    throw Error("which JSON? Add --format gbench, github-action or bencher");
  }
  for (const ReportFormat& format : report_formats) {
    if (!extension.empty() && format.extension == extension) return format;
  }
  return report_formats.front();
}

Exit write_report(const ReportRequest& request) {
  const ReportFormat& format = chosen_format(request);
  const reports::Results results = reports::read_results(request.results);
  if (format.name == "html") {
    request.output.write_page(format.format(results), request.results);
    return Exit::success;
  }
  request.output.write(format.format(results), request.results);
  const std::size_t failures = count_status(results.rows, reports::Status::failed);
  if (format.extension.empty() && failures > 0) {
    print_note(fmt::format("Left out {} that failed.", reports::format_count(failures, "row")));
  }
  if (results.partial)
    print_note("These results are partial: some rows or repetitions were never measured.");
  return Exit::success;
}

Action declare_report(Arguments& arguments) {
  const auto request = std::make_shared<ReportRequest>();
  arguments.option("RESULTS", "PATH", Count::one, "A results.json, or its folder",
                   store_in(request->results));
  arguments.option("--format", "F", Count::at_most_one,
                   "html, markdown, csv, gbench, github-action, github-action-counts or bencher. "
                   "Default: what FILE's extension says, else html",
                   [request](const std::string& name) {
                     request->format = &datasets::find_named(report_formats, "format", name);
                   });
  request->output.declare(arguments);
  return [request](std::span<const std::string>) { return write_report(*request); };
}

}  // namespace

const Command report_command = {
    .name = "report",
    .summary = "Turn stored results into a page, tables or a tracker's format",
    .examples =
        "rasterbench report results -o report.html\n"
        "rasterbench report results/results.json --format markdown\n"
        "rasterbench report results --format github-action -o benchmarks.json",
    .declare = declare_report,
};

}  // namespace rasterbench::harness
