#include "reports/statistics/race_times.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>

#include "reports/statistics/stretches.hpp"

namespace rasterbench::reports {
namespace {

/// Neighbouring rounds share the machine's spells, so a run counts as only this many samples.
constexpr std::size_t block_count = 8;
/// Student's t at 97.5%, for one block fewer.
constexpr double block_t = 2.365;
// scripts/replay-rounds shows what other values of these do.
constexpr double best_share = 0.01;
constexpr double quiet_factor = 1.08;
constexpr double least_floor = 0.01;
constexpr double floor_share_of_scatter = 0.3;
/// About how far a slow spell moves a ratio.
constexpr double slow_spell_reach = 0.08;
/// Fewer give the sign test no interval.
constexpr std::size_t fewest_quiet_rounds = 6;

/// A round that timed two cases.
struct PairedRound {
  double first = 0;
  double second = 0;
  double slowness = 1;  ///< The larger of the two times over their best.
};

/// Logarithms, in the rounds' order.
struct Measurements {
  std::vector<double> quiet;
  std::vector<double> all;
  bool is_threaded = false;
  bool may_lack_quiet = false;
};

std::size_t round_of(const RoundTimes& times, std::size_t index) {
  return times.rounds.empty() ? index : static_cast<std::size_t>(times.rounds[index]);
}

std::vector<PairedRound> paired_rounds(const RoundTimes& first, const RoundTimes& second) {
  const double first_best = quantile(first.seconds, best_share);
  const double second_best = quantile(second.seconds, best_share);
  std::vector<PairedRound> rounds;
  const std::size_t count = second.seconds.size();
  for (std::size_t i = 0, j = 0; i < first.seconds.size(); ++i) {
    while (j < count && round_of(second, j) < round_of(first, i)) ++j;
    if (j == count || round_of(second, j) != round_of(first, i)) continue;
    const double a = first.seconds[i];
    const double b = second.seconds[j];
    rounds.push_back({a, b, std::max(a / first_best, b / second_best)});
  }
  return rounds;
}

double log_quotient(const PairedRound& round) {
  return std::log(round.first) - std::log(round.second);
}

double log_first(const PairedRound& round) { return std::log(round.first); }

/// A quiet spell's rounds stand apart from the rest. The luckiest rounds of a slow spell do not:
/// far more follow close behind them.
bool may_lack_quiet(std::span<const double> slownesses) {
  const auto count_within = [slownesses](double limit) {
    return std::count_if(slownesses.begin(), slownesses.end(),
                         [limit](double slowness) { return slowness <= limit; });
  };
  return count_within(quiet_factor * quiet_factor) >
         3 * std::max<std::ptrdiff_t>(1, count_within(quiet_factor));
}

Measurements measurements_of(double (*measure)(const PairedRound&), const RoundTimes& first,
                             const RoundTimes& second) {
  const std::vector<PairedRound> rounds = paired_rounds(first, second);
  std::vector<double> least(std::min(fewest_quiet_rounds, rounds.size()));
  std::vector<double> slownesses(rounds.size());
  std::transform(rounds.begin(), rounds.end(), slownesses.begin(),
                 std::mem_fn(&PairedRound::slowness));
  std::partial_sort_copy(slownesses.begin(), slownesses.end(), least.begin(), least.end());
  Measurements found{{}, {}, first.is_threaded || second.is_threaded, may_lack_quiet(slownesses)};
  for (const PairedRound& round : rounds) {
    found.all.push_back(measure(round));
    if (round.slowness <= std::max(quiet_factor, least.back()))
      found.quiet.push_back(found.all.back());
  }
  return found;
}

/// Half the width of Student's interval over the medians of consecutive blocks.
double reach_over_blocks(std::span<const double> values) {
  if (values.size() < 2 * block_count - 1) return 0;
  const std::vector<double> medians = by_stretches(values, block_count, median);
  return block_t * standard_deviation(medians) / std::sqrt(block_count);
}

/// The median distance from the median.
double scatter_of(std::vector<double> values) {
  const double centre = median(values);
  for (double& value : values) value = std::abs(value - centre);
  return median(values);
}

RatioEstimate interval_from(double value, const Measurements& measurements) {
  const auto& [quiet, all, is_threaded, is_doubtful] = measurements;
  if (all.size() < 2) return {{value, value, value}};
  const double doubt = is_doubtful ? slow_spell_reach : 0;
  const double reach =
      std::max({doubt, reach_over_blocks(quiet), is_threaded ? reach_over_blocks(all) : 0});
  const double floor = least_floor + floor_share_of_scatter * scatter_of(quiet) +
                       (is_threaded ? scatter_of(all) : 0);
  const Estimate signs = estimate_median(quiet);
  return {{value, std::min(std::exp(signs.low), value / std::exp(reach)) / (1 + floor),
           std::max(std::exp(signs.high), value * std::exp(reach)) * (1 + floor), signs.confidence},
          floor + doubt};
}

/// The cases that place the others: those with the most rounds, and on one thread if any is.
std::vector<RoundTimes> regulars_of(std::span<const RoundTimes> race) {
  const auto standing = [](const RoundTimes& each) {
    return std::pair(each.seconds.size(), !each.is_threaded);
  };
  std::vector<RoundTimes> regulars;
  for (const RoundTimes& each : race) {
    if (!regulars.empty() && standing(each) > standing(regulars.front())) regulars.clear();
    if (regulars.empty() || standing(each) == standing(regulars.front())) regulars.push_back(each);
  }
  return regulars;
}

}  // namespace

std::vector<Estimate> estimate_times(std::span<const RoundTimes> race) {
  const std::vector<RoundTimes> regulars = regulars_of(race);
  std::vector<double> levels;
  levels.reserve(regulars.size());
  for (const RoundTimes& each : regulars)
    levels.push_back(median(measurements_of(log_first, each, each).quiet));
  std::vector<Estimate> times;
  times.reserve(race.size());
  for (const RoundTimes& each : race) {
    const Measurements own = measurements_of(log_first, each, each);
    std::vector<double> guesses;
    for (std::size_t i = 0; i < regulars.size(); ++i) {
      const std::vector<double> quotients = measurements_of(log_quotient, each, regulars[i]).quiet;
      guesses.push_back(quotients.empty() ? median(own.quiet) : levels[i] + median(quotients));
    }
    times.push_back(interval_from(std::exp(arithmetic_mean(guesses)), own));
  }
  return times;
}

RatioEstimate with_interval(double ratio, const RoundTimes& numerator,
                            const RoundTimes& denominator) {
  return interval_from(ratio, measurements_of(log_quotient, numerator, denominator));
}

}  // namespace rasterbench::reports
