#include "reports/views/caveats.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "reports/results/controls.hpp"
#include "reports/results/learnable.hpp"
#include "reports/results/precision.hpp"
#include "reports/views/label.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

constexpr double most_busy_share = 0.1;
constexpr double widest_spread = 0.1;

std::optional<Caveat> learnable_caveat(std::span<const Standings> races) {
  const auto is_ranked_on_learnable = [](const Standings& race) {
    return race.winner() != nullptr && is_learnable(race.shared());
  };
  if (std::none_of(races.begin(), races.end(), is_ranked_on_learnable)) return std::nullopt;
  return Caveat{
      learnable_mark(true) + " A batch this small can give a false ranking.",
      fmt::format(
          "A branch predictor learns it by heart, which flatters kernels that branch. "
          "Race over {} primitives: use a larger input or canvas, or --sweep primitives=30000.",
          format_count(most_learnable_primitives))};
}

std::optional<Caveat> page_fault_caveat(std::span<const Standings> races) {
  std::set<std::string> names;
  for (const Standings& race : races) {
    for (const Entry& entry : race.entries) {
      // A stray fault makes one round slow, and such a round is not among the quiet ones.
      if (2 * entry.row.page_faults.value_or(0) > entry.row.seconds.size())
        names.insert(kernel_name(entry.row));
    }
  }
  if (names.empty()) return std::nullopt;
  return Caveat{"Some times include page faults.",
                fmt::format("However often it was tried, a pass of {} touched new memory. A kernel "
                            "avoids that by reusing its memory, or taking it from malloc.",
                            fmt::join(names, ", "))};
}

std::optional<Caveat> shared_cpu_caveat(std::span<const Standings> races) {
  std::map<std::pair<int, int>, std::set<std::string>> kernels;
  for (const Standings& race : races) {
    for (const auto& [row, figures] : race.entries) {
      if (row.cpus) kernels[{row.threads, *row.cpus}].insert(kernel_name(row));
    }
  }
  if (kernels.empty()) return std::nullopt;
  std::vector<std::string> rows;
  rows.reserve(kernels.size());
  for (const auto& [counts, names] : kernels) {
    rows.push_back(fmt::format("{} ran {} threads on {}", fmt::join(names, ", "), counts.first,
                               format_count(static_cast<std::uint64_t>(counts.second), "CPU")));
  }
  return Caveat{"Some rows had fewer CPUs than threads.",
                fmt::format("{}. Ask for fewer threads, or loosen what binds them: --pin, "
                            "taskset, OMP_PLACES or the plug-in's own code.",
                            fmt::join(rows, "; "))};
}

std::string why_imprecise(const Imprecision& widest, double precision) {
  const std::size_t rounds = widest.entry->row.seconds.size();
  const std::string sampled = "Sampling ended after " + format_count(rounds, "round");
  if (std::isinf(widest.reach))
    return sampled + ", too few for an interval. Allow more with --time-limit or --repetitions.";
  const std::string state = fmt::format("{}, with {} at ±{:.1f}%.", sampled,
                                        case_label(widest.entry->row, {}), 100 * widest.reach);
  if (widest.floor >= precision) {
    return fmt::format(
        "{} No number of rounds brings it below ±{:.1f}% while the machine is as it was.", state,
        100 * widest.floor);
  }
  // Above its floor, an interval narrows with the square root of the rounds.
  const double factor = std::pow((widest.reach - widest.floor) / (precision - widest.floor), 2);
  return fmt::format(
      "{} It needs about {:.0f} times as long: raise --time-limit, or stop other work.", state,
      std::max(2.0, std::ceil(factor)));
}

}  // namespace

std::optional<Caveat> noise_caveat(std::span<const Standings> races,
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
  const std::string advice = fmt::format("For steadier figures, stop other work{}.",
                                         is_pinned ? "" : ", or choose idle cores with --pin");
  if (busy > most_busy_share) {
    return Caveat{"The machine was busy.",
                  fmt::format("Fixed control loops were held up in {:.0f}% of the run. {}",
                              100 * busy, advice)};
  }
  if (3 * wide <= intervals) return std::nullopt;
  return Caveat{
      "The times are noisy.",
      fmt::format("In {} of {}, the interval reaches past ±{:.0f}%. {}", format_count(wide),
                  format_count(intervals, "ratio"), 100 * widest_spread, advice)};
}

std::vector<Caveat> caveats_of(std::span<const Standings> races,
                               std::span<const Context> contexts) {
  std::vector<Caveat> caveats;
  for (const std::optional<Caveat>& caveat :
       {noise_caveat(races, contexts), learnable_caveat(races), page_fault_caveat(races),
        shared_cpu_caveat(races)}) {
    if (caveat) caveats.push_back(*caveat);
  }
  for (const Standings& race : races) {
    const std::optional<double> percent = contexts[race.shared().context].precision;
    if (const auto widest = percent ? imprecision(race, *percent / 100) : std::nullopt) {
      caveats.push_back(
          {fmt::format("Short of ±{:g}%: {}.", *percent, describe_workload(race.shared())),
           why_imprecise(*widest, *percent / 100)});
    }
  }
  return caveats;
}

}  // namespace rasterbench::reports
