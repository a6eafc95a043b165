#include "reports/views/noise.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/results/controls.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr double most_busy_share = 0.1;
constexpr double widest_spread = 0.1;

}  // namespace

std::optional<NoiseNote> noise_note(std::span<const Standings> races,
                                    std::span<const Context> contexts) {
  std::vector<int> threads(contexts.size(), 1);
  std::size_t intervals = 0;
  std::size_t wide = 0;
  for (const Standings& race : races) {
    for (const auto& [row, figures] : race.entries) {
      threads.at(row.context) = std::max(threads.at(row.context), row.threads);
      if (!row.ranked || row.textbook || !figures || !figures->speedup ||
          figures->speedup->confidence == 0)
        continue;
      ++intervals;
      if (spread(*figures->speedup) > widest_spread) ++wide;
    }
  }
  double busy = 0;
  for (std::size_t i = 0; i < contexts.size(); ++i)
    busy = std::max(busy, busy_share(contexts[i].controls, threads[i]));

  const bool is_pinned = !contexts.empty() && !contexts.front().conditions.pin.empty();
  const std::string advice =
      fmt::format("For steadier figures, stop other work{} or give more --repetitions.",
                  is_pinned ? "" : ", choose idle cores with --pin,");
  if (busy > most_busy_share) {
    return NoiseNote{"The machine was busy.",
                     fmt::format("Fixed control loops were held up in {:.0f}% of the run. {}",
                                 100 * busy, advice)};
  }
  if (3 * wide <= intervals) return std::nullopt;
  return NoiseNote{
      "The times are noisy.",
      fmt::format("In {} of {}, the interval reaches past ±{:.0f}%. {}", format_count(wide),
                  format_count(intervals, "ratio"), 100 * widest_spread, advice)};
}

}  // namespace rasterbench::reports
