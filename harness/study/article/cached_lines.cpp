#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_charts.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "reports/claims/cost.hpp"

// What the races on the small canvas tell. There a store never waits for memory, so a line's time
// is a fixed part and the same part for each pixel.
namespace rasterbench::harness {
namespace {

constexpr std::array<std::string_view, 4> main_loops = {"dda", "dda-lrint", "dda-fixed",
                                                        "bresenham"};

/// The greatest length that both canvases' sweeps have.
constexpr double shared_length = 16;

reports::CostFit fit_of(std::span<const reports::CostStudy> studies, std::string_view kernel) {
  for (const reports::CostStudy& study : studies) {
    for (const reports::KernelCost& cost : study.kernels) {
      if (cost.row.kernel == kernel) return cost.fit;
    }
  }
  throw MissingTimes(fmt::format("line/{} has too few times, so nothing can be said.", kernel));
}

RowList at_shared_length(RowList sweep) {
  std::erase_if(sweep, [](const reports::Row& row) { return length_of(row) != shared_length; });
  return sweep;
}

/// Whether the canvas decides how Bresenham fares against the textbook DDA and against `other_dda`.
std::string_view canvas_verdict(const RowList& cached, const RowList& large,
                                std::string_view other_dda) {
  bool swaps = false;
  bool differs = false;
  for (const std::string_view dda : {dda_kernels.front(), other_dda}) {
    const Lead small_lead = HeadToHead(cached, "line", "bresenham", dda).outcomes().front().lead();
    const Lead large_lead = HeadToHead(large, "line", "bresenham", dda).outcomes().front().lead();
    if (small_lead == Lead::unclear || large_lead == Lead::unclear)
      return "This run leaves it open.";
    if (small_lead == large_lead) continue;
    differs = true;
    swaps = swaps || (small_lead != Lead::tie && large_lead != Lead::tie);
  }
  if (swaps) return "In part: the canvas changes who wins.";
  return differs ? "In part: one canvas shows a lead where the other shows a tie."
                 : "Not on short lines: the canvas does not change who wins.";
}

}  // namespace

reports::Explanation explain_set_up(const Measurements& run) {
  const std::vector<reports::CostStudy> studies = reports::study_costs(cached_rows(run.rows));
  const reports::CostFit bresenham = fit_of(studies, "bresenham");
  const reports::CostFit fixed = fit_of(studies, "dda-fixed");
  reports::Explanation explanation{
      .answer = fmt::format("Bresenham takes {} ns to set up a line, and {} ns for each pixel. The "
                            "fixed-point DDA takes "
                            "{} and {}.",
                            format_plain(bresenham.nanoseconds_per_line),
                            format_plain(bresenham.nanoseconds_per_pixel),
                            format_plain(fixed.nanoseconds_per_line),
                            format_plain(fixed.nanoseconds_per_pixel)),
      .note =
          "Set-up is whatever does not grow with the length: clipping, working out the "
          "steps, and the branches that are guessed wrong at its start and end. Both parts are "
          "fitted to the times on the small canvas below."};
  if (bresenham.nanoseconds_per_pixel > 0 && bresenham.nanoseconds_per_line > 0) {
    explanation.answer +=
        fmt::format(" So setting up one of Bresenham's lines costs as much as {} of its pixels.",
                    format_plain(bresenham.nanoseconds_per_line / bresenham.nanoseconds_per_pixel));
  }
  reports::BarChart chart{"Nanoseconds for a line of 32 pixels"};
  for (const std::string_view kernel : main_loops) {
    const LineLoop& loop = line_loop(kernel);
    const reports::CostFit fit = fit_of(studies, kernel);
    chart.bars.push_back({loop.label() + ": set-up", fit.nanoseconds_per_line, 0});
    chart.bars.push_back({"32 pixels", 32 * fit.nanoseconds_per_pixel, loop.style});
  }
  explanation.exhibit = {"Each loop's time, in two parts.", chart};
  for (const reports::KernelCost& cost : studies.front().kernels) {
    const std::string& kernel = cost.row.kernel;
    explanation.figures.push_back({kernel + ": time a line", cost.fit.nanoseconds_per_line, "ns"});
    explanation.figures.push_back(
        {kernel + ": time a pixel", cost.fit.nanoseconds_per_pixel, "ns"});
    explanation.figures.push_back({kernel + ": worst misfit", 100 * cost.fit.worst_error, "%"});
  }
  return explanation;
}

reports::Explanation explain_cache(const Measurements& run) {
  const RowList sweep = cached_rows(run.rows);
  const std::vector<HeadToHead> comparisons = compare_with_ddas(sweep, "bresenham");
  const HeadToHead& closest = closest_after_first(comparisons);
  const RowList cached = at_shared_length(sweep);
  const RowList large = at_shared_length(length_rows(run.rows));
  std::vector<std::string_view> charted(main_loops.begin(), main_loops.end());
  if (std::find(charted.begin(), charted.end(), closest.other()) == charted.end()) {
    charted.push_back(line_loop(closest.other()).kernel);
  }
  reports::Explanation explanation{
      .answer = fmt::format(
          "{} On a canvas that fits the first-level cache, {}. At length {} its pixel takes {} ns "
          "there, and {} on the large canvas.",
          canvas_verdict(cached, large, closest.other()),
          speed_clause(comparisons.front(), closest), shared_length,
          format_plain(nanoseconds_per_pixel(cached, "bresenham")),
          format_plain(nanoseconds_per_pixel(large, "bresenham"))),
      .exhibit = {{fmt::format("Lines as in the first chart, but short enough for {}×{} pixels.",
                               cached_canvas.width, cached_canvas.height),
                   time_against_length(sweep, charted)}},
      .note =
          "On a large canvas, nearly every row of a line lies in another part of memory. Waiting "
          "for it is common to all the loops, and can hide their differences."};
  for (const HeadToHead& comparison : comparisons) comparison.add_figures(explanation.figures);
  return explanation;
}

}  // namespace rasterbench::harness
