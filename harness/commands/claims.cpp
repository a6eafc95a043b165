#include <fmt/core.h>

#include <memory>

#include "harness/claims/study.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/commands/schedule_options.hpp"
#include "harness/implementations/builtin.hpp"
#include "harness/races/saved_run.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "reports/claims/terminal.hpp"
#include "reports/files/files.hpp"
#include "reports/page/report.hpp"
#include "reports/views/summary.hpp"

namespace rasterbench::harness {
namespace {

Exit try_claims(const Schedule& schedule, OutputFolder& folder,
                std::span<const std::string> words) {
  const std::vector<Implementation> registry = builtin_implementations();
  const Plan plan = claims_plan(registry);
  const std::filesystem::path& out = folder.path();

  const reports::Results results =
      run_and_save(plan, schedule, {"--claims", "--no-peers"}, current_context(words), out);
  const bool passed = count_status(results.rows, reports::Status::failed) == 0;
  for (const reports::Race& race : reports::group_into_races(results.rows)) {
    // Failed rows come last.
    if (race.entries.back().row.check.status == reports::Status::failed) {
      print_result(reports::format_race(race, output_style()) + "\n");
    }
  }

  std::vector<reports::Claim> claims;
  for (const Experiment& experiment : experiments()) {
    claims.push_back(judge(experiment, {.rows = results.rows}));
    print_result(reports::format_claim(claims.back(), output_style()) + "\n");
  }
  print_result(
      "A speed ratio is paired by round, and followed by its 95% interval and its race.\n");
  print_result(reports::format_noise_note(reports::group_into_races(results.rows), results.contexts,
                                          output_style()));

  reports::write_claims(out / "claims.json", claims);
  reports::write_file(out / reports::report_file_name, reports::format_html(results, claims));
  print_note("Claims: " + (out / "claims.json").string());
  print_note("Report: " + (out / reports::report_file_name).string());
  return passed ? Exit::success : Exit::failure;
}

Action declare_claims(Arguments& arguments) {
  const auto folder = std::make_shared<OutputFolder>();
  const auto schedule = std::make_shared<Schedule>();
  declare_pin(arguments);
  declare_schedule(arguments, *schedule);
  declare_output_folder(arguments, "claims.json, results.json and report.html", *folder);
  return [schedule, folder](std::span<const std::string> words) {
    return try_claims(*schedule, *folder, words);
  };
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
