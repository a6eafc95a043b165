#include <algorithm>
#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/execution/saved_run.hpp"
#include "harness/study/article/article.hpp"
#include "harness/study/article/builds.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/interrupt.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/files/files.hpp"
#include "reports/page/article_page.hpp"
#include "reports/page/report.hpp"
#include "reports/views/summary.hpp"

namespace rasterbench::harness {
namespace {

/// Leaves the counts and the accuracy experiments time to end within a minute.
constexpr double racing_seconds = 40;
/// With other builds. It leaves scripts/claims time to compile within ten minutes.
constexpr double racing_seconds_with_builds = 180;

struct ClaimsRequest {
  Selection builds{.without_peers = true};
  std::optional<std::filesystem::path> soft_float;
  Schedule schedule;
  ExecutorSettings execution;
  OutputFolder folder;
};

void write_article_files(const reports::Article& article, const reports::Results& results,
                         const std::filesystem::path& folder) {
  reports::write_file(folder / "claims.json", reports::claims_json(article));
  reports::write_file(folder / reports::report_file_name,
                      reports::format_article_html(article, results));
  reports::write_file(folder / reports::races_file_name, reports::format_html(results));
  reports::ensure_writable_folder(folder / "charts");
  for (const reports::ChartFile& chart : reports::chart_files(article)) {
    reports::write_file(folder / "charts" / chart.name, chart.svg);
  }
}

void print_article(const reports::Article& article, const reports::Results& results) {
  const std::vector<reports::Standings> races = reports::group_into_races(results.rows);
  for (const reports::Standings& race : races) {
    // Failed rows come last.
    if (race.entries.back().row.check.status == reports::Status::failed) {
      print_result(reports::format_race(race, output_style()) + "\n");
    }
  }
  print_result(reports::format_answers(article, output_style()));
  print_result(reports::format_noise_note(races, results.contexts, output_style()) + "\n");
}

Exit try_claims(ClaimsRequest& request, std::span<const std::string> words) {
  Executor executor(request.execution);
  const std::vector<Implementation> registry = executor.implementations(request.builds);
  require_builds(registry);
  const std::filesystem::path& folder = request.folder.path();

  // Counting comes first, so that nothing can fail between the times and the page.
  defer_interrupts();
  const std::vector<EmulatedCount> emulated =
      request.soft_float ? count_emulated(*request.soft_float) : std::vector<EmulatedCount>{};
  const LoopCounts counts = count_line_loops(registry);
  request.schedule.time_limit =
      request.builds.plugins.empty() ? racing_seconds : racing_seconds_with_builds;
  const reports::Results results = run_and_save(claims_races(registry), request.schedule, executor,
                                                current_context(words), folder);

  show_progress("following the loops' pixels");
  const reports::Article article = write_article({results.rows, counts, emulated});
  write_article_files(article, results, folder);
  print_article(article, results);
  print_note("Claims: " + (folder / "claims.json").string());
  print_note("Report: " + (folder / reports::report_file_name).string());
  const bool passed = count_status(results.rows, reports::Status::failed) == 0 &&
                      std::all_of(emulated.begin(), emulated.end(), [](const EmulatedCount& count) {
                        return count.has_right_pixels;
                      });
  return passed ? Exit::success : Exit::failure;
}

Action declare_claims(Arguments& arguments) {
  const auto request = std::make_shared<ClaimsRequest>();
  declare_pin(arguments);
  declare_repetitions(arguments, request->schedule);
  declare_timeout(arguments, request->execution);
  declare_output_folder(arguments, "the article, its charts and its figures", request->folder);
  arguments.option(
      "--build", "FILE", Count::any,
      "Another build of the loops to race; scripts/claims makes them",
      [request](const std::string& file) { request->builds.plugins.push_back(parse_name(file)); });
  arguments.option("--soft-float", "FILE", Count::at_most_one,
                   "The loops for an Arm without floating point; scripts/claims makes it",
                   [request](const std::string& file) { request->soft_float = file; });
  return [request](std::span<const std::string> words) { return try_claims(*request, words); };
}

}  // namespace

const Command claims_command = {
    .name = "claims",
    .summary = "Test what graphics courses teach, such as that Bresenham is faster than DDA",
    .examples =
        "rasterbench claims\n"
        "rasterbench claims --out study",
    .declare = declare_claims,
};

}  // namespace rasterbench::harness
