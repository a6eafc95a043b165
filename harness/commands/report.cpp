#include "reports/page/report.hpp"

#include <fmt/format.h>

#include <array>
#include <memory>

#include "datasets/text/ascii.hpp"
#include "datasets/text/find_named.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/report_output.hpp"
#include "harness/selection/selection.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/console.hpp"
#include "rasterbench/error.hpp"
#include "reports/charts/results_figure.hpp"
#include "reports/exports/exports.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct ReportFormat {
  std::string_view name;
  std::string_view extension;  ///< Empty for a tracker's format: those are all JSON.
  std::string (*format)(const reports::Results&);  ///< Null for the figure, which takes more.
};

constexpr std::array<ReportFormat, 8> report_formats{{
    {"html", ".html", [](const reports::Results& results) { return format_html(results); }},
    {"markdown", ".md", reports::format_markdown},
    {"csv", ".csv", reports::format_csv},
    {"svg", ".svg", nullptr},
    {"gbench", "", reports::format_gbench},
    {"github-action", "", reports::format_github_action},
    {"github-action-counts", "", reports::format_github_action_counts},
    {"bencher", "", reports::format_bencher},
}};

struct ReportRequest {
  std::filesystem::path results;
  const ReportFormat* format = nullptr;
  ReportOutput output;
  NameFilter workloads;
  NameFilter kernels;
};

const ReportFormat& chosen_format(const ReportRequest& request) {
  if (request.format != nullptr) return *request.format;
  const std::filesystem::path file = request.output.file().value_or("");
  const std::string extension = file.extension().string();
  if (datasets::equal_ignoring_case(extension, ".json")) {
    throw Error("which JSON? Add --format gbench, github-action or bencher");
  }
  for (const ReportFormat& format : report_formats) {
    if (!extension.empty() && datasets::equal_ignoring_case(format.extension, extension))
      return format;
  }
  if (!extension.empty() && !datasets::equal_ignoring_case(extension, ".htm")) {
    print_note(fmt::format(
        "{} will hold HTML: report knows the endings .html, .md, .csv and .svg, but not {}.",
        file.string(), extension));
  }
  return report_formats.front();
}

std::string figure_of(const reports::Results& results, const ReportRequest& request) {
  std::vector<std::string> workloads;
  std::vector<std::string> kernels;
  for (const reports::Row& row : results.rows) {
    workloads.push_back(row.workload);
    kernels.push_back(kernel_name(row));
  }
  request.workloads.require_matches("workload", chosen_or(workloads, {}));
  request.kernels.require_matches("kernel", chosen_or(kernels, {}));
  return format_svg(results, [&request](const reports::Row& row) {
    return request.workloads.selects(row.workload) && request.kernels.selects(kernel_name(row));
  });
}

Exit write_report(const ReportRequest& request) {
  const ReportFormat& format = chosen_format(request);
  const bool is_figure = format.format == nullptr;
  if (!is_figure && (!request.workloads.wanted.empty() || !request.kernels.wanted.empty()))
    throw Error("--workload and --kernel choose what a figure shows, so they need the format svg");
  const reports::Results results = reports::read_results(request.results);
  if (format.name == "html") {
    request.output.write_page(format.format(results), request.results);
    return Exit::success;
  }
  request.output.write(is_figure ? figure_of(results, request) : format.format(results),
                       request.results);
  const std::size_t failures = count_status(results.rows, reports::Status::failed);
  if ((is_figure || format.extension.empty()) && failures > 0) {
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
  arguments.option(
      "--format", "F", Count::at_most_one,
      "html, markdown, csv, svg, gbench, github-action, github-action-counts or bencher. "
      "Default: what FILE's extension says, else html",
      [request](const std::string& name) {
        request->format = &datasets::find_named(report_formats, "format", name);
      });
  arguments.option("--workload", "GLOB", Count::any, "For svg: only these workloads",
                   append_to(request->workloads.wanted, parse_name));
  arguments.option("--kernel", "GLOB", Count::any, "For svg: only these kernels, as family/name",
                   append_to(request->kernels.wanted, parse_name));
  request->output.declare(arguments);
  return [request](std::span<const std::string>) { return write_report(*request); };
}

}  // namespace

const Command report_command = {
    .name = "report",
    .summary = "Turn stored results into a page, tables, a figure or a tracker's format",
    .examples =
        "rasterbench report results -o report.html\n"
        "rasterbench report results/results.json --format markdown\n"
        "rasterbench report results -o figure.svg --kernel 'line/dda*'\n"
        "rasterbench report results --format github-action -o benchmarks.json",
    .declare = declare_report,
};

}  // namespace rasterbench::harness
