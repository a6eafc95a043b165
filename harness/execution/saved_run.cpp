#include "harness/execution/saved_run.hpp"

#include <fmt/format.h>

#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/system/interrupt.hpp"
#include "reports/files/files.hpp"
#include "reports/page/report.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Saving takes at most this share of a run's time.
constexpr double saving_share = 0.03;

}  // namespace

reports::Results run_and_save(const Races& races, const Schedule& schedule, Executor& executor,
                              const reports::Context& context, const std::filesystem::path& folder,
                              const std::optional<CountSettings>& counting) {
  const std::filesystem::path file = folder / results_file_name;
  Rounds rounds(races, schedule, executor, OutputFolder(folder));
  const auto save = [&](bool partial) {
    reports::Results results{partial, {context}, rounds.rows()};
    results.contexts.front().controls = rounds.controls();
    if (!partial || !results.rows.empty()) reports::write_results(file, results);
    return results;
  };

  defer_interrupts();
  const Elapsed clock;
  double next_save = 0;
  const auto save_if_due = [&] {
    const double start = clock.seconds();
    if (start < next_save) return;
    save(true);
    next_save = start + (clock.seconds() - start) / saving_share;
  };
  try {
    rounds.run(save_if_due);
    rounds.explain();
    if (counting) {
      if (context.unmeasured.empty()) rounds.read_counters();
      add_counts(rounds.entries(), *counting, save_if_due);
    }
  } catch (...) {
    const reports::Results results = save(true);
    if (results.rows.empty()) {
      print_note("Stopped before the first race was timed; no results were written.");
      throw;
    }
    reports::write_file(folder / reports::report_file_name, reports::format_html(results));
    print_note(fmt::format("Stopped early; {} has {}, marked partial.", file.string(),
                           reports::format_count(results.rows.size(), "row")));
    throw;
  }
  reports::Results results = save(false);
  allow_interrupts();
  return results;
}

}  // namespace rasterbench::harness
