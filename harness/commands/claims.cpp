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
#include "reports/page/article_page.hpp"
#include "reports/page/report.hpp"

namespace rasterbench::harness {
namespace {

/// Leaves the counts and the accuracy experiments time to end within a minute.
constexpr double racing_seconds = 40;
/// With other builds. It leaves scripts/claims time to compile within ten minutes.
constexpr double racing_seconds_with_builds = 180;

struct ClaimsRequest {
  Selection builds{.without_peers = true};
  std::optional<std::filesystem::path> soft_float;
  Sampling sampling;
  ExecutorSettings execution;
  OutputFolder folder;
};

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
  const Schedule schedule = schedule_for(
      request.sampling,
      {.time_limit = request.builds.plugins.empty() ? racing_seconds : racing_seconds_with_builds});
  const reports::Results results =
      run_and_save(claims_races(registry), schedule, executor, current_context(words), folder);

  show_progress("following the loops' pixels");
  const reports::Article article = write_article({results.rows, counts, emulated});
  reports::write_article_files(article, results, folder);
  print_result(reports::format_study(article, results, output_style()));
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
  declare_repetitions(arguments, request->sampling);
  declare_timeout(arguments, request->execution);
  declare_output_folder(arguments, "the article, its charts and its figures", request->folder);
  arguments.option("--build", "FILE", Count::any,
                   "Another build of the loops to race; scripts/claims makes them",
                   append_to(request->builds.plugins, parse_name));
  arguments.option("--soft-float", "FILE", Count::at_most_one,
                   "The loops for an Arm without floating point; scripts/claims makes it",
                   store_in(request->soft_float));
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
