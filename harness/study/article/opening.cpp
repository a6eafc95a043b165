#include <fmt/format.h>

#include <algorithm>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_charts.hpp"
#include "harness/study/claims/speed_words.hpp"

namespace rasterbench::harness {
namespace {

/// Of Bresenham against each DDA.
std::string_view short_answer(std::span<const HeadToHead> comparisons) {
  const auto any = [comparisons](const auto& holds) {
    return std::any_of(comparisons.begin(), comparisons.end(), holds);
  };
  const auto wins = [](const HeadToHead& each) { return each.is_ever(Lead::ahead); };
  const auto falls_short = [](const HeadToHead& each) {
    return each.is_ever(Lead::behind) || each.is_ever(Lead::tie);
  };
  if (any(wins) && any(falls_short)) {
    const bool beats_one =
        any([&](const HeadToHead& each) { return wins(each) && !falls_short(each); });
    const bool never_beats_one =
        any([&](const HeadToHead& each) { return !wins(each) && falls_short(each); });
    return beats_one || never_beats_one ? "It depends on the DDA" : "It depends on the line";
  }
  if (any([](const HeadToHead& each) { return each.is_ever(Lead::unclear); })) {
    return "This run leaves it open";
  }
  return any(wins) ? "Yes" : "No";
}

std::string rounding_sentence(std::span<const reports::Row> sweep) {
  const HeadToHead without_calls(sweep, "line", "dda-lrint", "dda");
  const bool gains = without_calls.is_ever(Lead::ahead) && !without_calls.is_ever(Lead::behind);
  const bool is_no_gain =
      !without_calls.is_ever(Lead::ahead) && !without_calls.is_ever(Lead::unclear);
  std::string outcome = is_no_gain ? "is no faster" : "is not clearly faster";
  if (gains) outcome = speed_phrase(without_calls, "before");
  return fmt::format("The textbook DDA {} twice a pixel. With the CPU's own instruction it {}.",
                     gains ? "loses time by calling a rounding function" : "rounds", outcome);
}

std::string branch_sentence(const LoopCounts& counts, const LineLoop& other_dda) {
  const std::optional<PixelCounts> ours = counts.of("bresenham");
  const std::optional<PixelCounts> theirs = counts.of(other_dda.kernel);
  const std::string fact = "Bresenham rounds nothing, but branches at every pixel";
  if (!ours || !theirs) return fact + ".";
  return fmt::format(
      "{}: a simulated CPU guesses wrong {:.0f} times in 100 pixels, against {:.0f} for {}.", fact,
      100 * ours->mispredicts, 100 * theirs->mispredicts, other_dda.name);
}

std::string scope_sentence(const HeadToHead& comparison) {
  const auto [shortest, longest] =
      std::ranges::minmax(comparison.outcomes(), {}, &RaceOutcome::length);
  return fmt::format(
      "Those figures are for lines in every direction, at mean lengths from {:g} to {:g}.",
      shortest.length, longest.length);
}

reports::Opening opening_from_times(const Measurements& run) {
  const RowList sweep = length_rows(run.rows);
  const std::vector<HeadToHead> comparisons = compare_with_ddas(sweep, "bresenham");
  const HeadToHead& closest = closest_after_first(comparisons);
  const LineLoop& other_dda = line_loop(closest.other());
  std::vector<std::string_view> charted = {"dda", "dda-lrint", "bresenham"};
  if (other_dda.kernel != "dda-lrint") charted.push_back(other_dda.kernel);
  return {.answer = fmt::format("{}: {}.", short_answer(comparisons),
                                speed_clause(comparisons.front(), closest)),
          .when = fmt::format("{} Against {}, Bresenham {}.", scope_sentence(closest),
                              other_dda.name, length_phrase(closest)),
          .why = rounding_sentence(sweep) + " " + branch_sentence(run.counts, other_dda),
          .exhibit = {{fmt::format("Random lines in every direction, on {}×{} pixels. Both scales "
                                   "are logarithmic.",
                                   sweep.front().canvas.width, sweep.front().canvas.height),
                       time_against_length(sweep, charted)}}};
}

}  // namespace

reports::Opening write_opening(const Measurements& run) {
  try {
    return opening_from_times(run);
  } catch (const MissingTimes& missing) {
    return {.answer = missing.what()};
  }
}

}  // namespace rasterbench::harness
