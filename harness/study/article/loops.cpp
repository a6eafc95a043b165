#include <fmt/format.h>

#include <algorithm>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_charts.hpp"
#include "harness/study/claims/speed_words.hpp"

namespace rasterbench::harness {
namespace {

reports::LoopStep loop_step(const LineLoop& loop, std::span<const reports::Row> race,
                            const LoopCounts& counts) {
  reports::LoopStep step{std::string(loop.kernel), capitalised(loop.label()),
                         std::string(loop.change)};
  for (std::string_view rest = loop.pseudocode; !rest.empty();) {
    step.pseudocode.emplace_back(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(step.pseudocode.back().size() + 1, rest.size()));
  }
  try {
    step.costs.push_back({"time", nanoseconds_per_pixel(race, loop.kernel), "ns"});
    if (!loop.earlier.empty()) {
      step.finding = fmt::format("It {}.", speed_phrase({race, "line", loop.kernel, loop.earlier},
                                                        line_loop(loop.earlier).name));
    }
  } catch (const MissingTimes& missing) {
    step.finding = missing.what();
  }
  if (const std::optional<PixelCounts> counted = counts.of(loop.kernel)) {
    step.costs.push_back({"instructions", counted->instructions, "instructions"});
    step.costs.push_back({"mispredicts", counted->mispredicts, "mispredicts"});
  }
  return step;
}

/// The step from an earlier loop that gains the most.
std::string greatest_gain(std::span<const reports::Row> race) {
  std::optional<HeadToHead> best;
  for (const LineLoop& loop : line_loops()) {
    if (loop.earlier.empty()) continue;
    try {
      const HeadToHead step(race, "line", loop.kernel, loop.earlier);
      if (step.is_ever(Lead::ahead) && (!best || step.mean_speedup() > best->mean_speedup()))
        best = step;
    } catch (const MissingTimes& missing) {
      return missing.what();
    }
  }
  if (!best) return "Each loop is one small step from an earlier one, and no step clearly gains.";
  return fmt::format("Each loop is one small step from an earlier one. The greatest gain: {}.",
                     speed_clause(*best));
}

void add_count_sentence(reports::Explanation& explanation, const LoopCounts& counts) {
  const std::optional<PixelCounts> dda = counts.of("dda");
  const std::optional<PixelCounts> bresenham = counts.of("bresenham");
  if (dda && bresenham) {
    explanation.answer +=
        fmt::format(" The textbook DDA runs {} instructions a pixel, and Bresenham {}.",
                    format_plain(dda->instructions), format_plain(bresenham->instructions));
    explanation.note +=
        " Valgrind counted the instructions and the mispredicts, which are branches whose way its "
        "simulated CPU guessed wrong. A real CPU guesses better, but each miss costs it the time "
        "of dozens of instructions.";
  }
  if (counts.rows.empty()) {
    explanation.answer +=
        " Instructions were not counted. That needs Valgrind, both to build rasterbench and to run "
        "it; the script below installs it.";
    explanation.command = study_script;
  }
  const auto uncounted = std::find_if(counts.rows.begin(), counts.rows.end(),
                                      [](const reports::Row& row) { return !row.counts; });
  if (uncounted != counts.rows.end()) {
    explanation.answer +=
        fmt::format(" {} was not counted: {}.", uncounted->kernel, uncounted->check.message);
  }
}

}  // namespace

reports::Explanation explain_loops(const Measurements& run) {
  const RowList race = typical_rows(run.rows);
  reports::Explanation explanation{
      .answer = greatest_gain(race),
      .note =
          fmt::format("Every figure is for one pixel, on lines that are {} long on average, and "
                      "includes a share of the line's set-up. The loops are shown for a slope "
                      "from 0 to 1.",
                      typical_length)};
  add_count_sentence(explanation, run.counts);
  std::vector<std::string_view> timed;
  for (const LineLoop& loop : line_loops()) {
    explanation.steps.push_back(loop_step(loop, race, run.counts));
    for (const reports::ClaimFigure& cost : explanation.steps.back().costs) {
      explanation.figures.push_back(
          {fmt::format("{}: {} a pixel", loop.kernel, cost.name), cost.value, cost.unit});
      if (cost.unit == "ns") timed.push_back(loop.kernel);
    }
  }
  if (!timed.empty()) {
    explanation.exhibit = {fmt::format("The scalar line kernels, at length {}.", typical_length),
                           time_bars(race, timed)};
  }
  return explanation;
}

}  // namespace rasterbench::harness
