#include <fmt/format.h>

#include <array>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "reports/views/text.hpp"

// How the answer moves when one condition of a race changes.
namespace rasterbench::harness {
namespace {

struct Condition {
  std::string phrase;  ///< Such as "from a cold cache".
  std::string label;   ///< Such as "cold".
};

std::string_view change_of(Lead usual, Lead varied) {
  if (usual == Lead::unclear || varied == Lead::unclear) return "This run leaves it open.";
  if (usual == varied) return "The outcome stays the same.";
  if (usual == Lead::tie) return "A tie becomes a lead.";
  return varied == Lead::tie ? "A lead becomes a tie." : "The ranking turns over.";
}

/// The words are about the fixed-point DDA, since only that race is close.
reports::Explanation explain_condition(const VariedRace& race, const Condition& usual,
                                       const Condition& varied) {
  const HeadToHead before(race.usual, "line", "bresenham", "dda-fixed");
  const HeadToHead after(race.varied, "line", "bresenham", "dda-fixed");
  reports::Explanation explanation{
      .answer =
          fmt::format("{} Bresenham {} {}. It {} {}.",
                      change_of(before.outcomes().front().lead(), after.outcomes().front().lead()),
                      speed_phrase(before, line_loop("dda-fixed").name), usual.phrase,
                      speed_phrase(after, "that DDA"), varied.phrase)};
  reports::BarChart chart{.title = "How many times as fast Bresenham is as the …",
                          .marks_one = true};
  for (const std::string_view dda : {"dda", "dda-fixed"}) {
    for (const auto& [rows, condition] :
         {std::pair(&race.usual, &usual), {&race.varied, &varied}}) {
      const reports::Estimate speedup =
          HeadToHead(*rows, "line", "bresenham", dda).outcomes().front().speedup;
      const LineLoop& loop = line_loop(dda);
      chart.bars.push_back({loop.label() + ", " + condition->label,
                            speedup.value,
                            loop.style,
                            {{speedup.low, speedup.high}}});
      explanation.figures.push_back({fmt::format("bresenham over {}, {}", dda, condition->label),
                                     speedup.value,
                                     "x",
                                     {{speedup.low, speedup.high}}});
    }
  }
  explanation.exhibit = {"Each ratio, with its interval.", chart};
  return explanation;
}

}  // namespace

reports::Explanation explain_learning(const Measurements& run) {
  const VariedRace race = learnt_rows(run.rows);
  const auto on_lines = [](std::uint64_t count) {
    const std::string lines = reports::format_count(count, "line");
    return Condition{"on " + lines, lines};
  };
  reports::Explanation explanation =
      explain_condition(race, on_lines(race.usual.empty() ? 0 : race.usual.front().primitives),
                        on_lines(learnt_lines));
  explanation.note =
      "A benchmark draws one batch again and again. If it is small, the CPU learns which way each "
      "branch will go, and Bresenham's wrong guesses vanish. Both batches are on the small canvas.";
  return explanation;
}

reports::Explanation explain_cold_cache(const Measurements& run) {
  reports::Explanation explanation = explain_condition(
      cold_rows(run.rows), {"with a warm cache", "warm"}, {"with a cold one", "cold"});
  explanation.note =
      "A program that draws between other work finds the canvas gone from the caches. Every loop "
      "then waits for the same memory. Both races are on the large canvas.";
  return explanation;
}

}  // namespace rasterbench::harness
