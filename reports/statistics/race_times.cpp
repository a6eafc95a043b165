#include "reports/statistics/race_times.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>

namespace rasterbench::reports {
namespace {

/// Neighbouring rounds share the machine's spells, so a run counts as only this many samples.
constexpr std::size_t block_count = 8;
/// Student's t at 97.5%, for one block fewer.
constexpr double block_t = 2.365;
constexpr double least_floor = 0.01;
constexpr double floor_share_of_scatter = 0.1;

std::size_t round_of(const RoundTimes& times, std::size_t index) {
  return times.rounds.empty() ? index : static_cast<std::size_t>(times.rounds[index]);
}

std::vector<double> logarithms_of(std::span<const double> values) {
  std::vector<double> logarithms(values.size());
  std::transform(values.begin(), values.end(), logarithms.begin(),
                 [](double value) { return std::log(value); });
  return logarithms;
}

/// In the rounds that timed both, in order.
std::vector<double> log_quotients(const RoundTimes& numerator, const RoundTimes& denominator) {
  std::vector<double> quotients;
  const std::size_t count = denominator.seconds.size();
  for (std::size_t i = 0, j = 0; i < numerator.seconds.size(); ++i) {
    while (j < count && round_of(denominator, j) < round_of(numerator, i)) ++j;
    if (j < count && round_of(denominator, j) == round_of(numerator, i))
      quotients.push_back(std::log(numerator.seconds[i]) - std::log(denominator.seconds[j]));
  }
  return quotients;
}

double mean_of(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

/// Half the width of Student's interval over the medians of consecutive blocks.
double reach_over_blocks(std::span<const double> values) {
  if (values.size() < 2 * block_count - 1) return 0;
  std::array<double, block_count> medians{};
  for (std::size_t block = 0; block < block_count; ++block) {
    const std::size_t first = block * values.size() / block_count;
    medians.at(block) =
        median(values.subspan(first, (block + 1) * values.size() / block_count - first));
  }
  const double mean = mean_of(medians);
  double squares = 0;
  for (const double each : medians) squares += (each - mean) * (each - mean);
  return block_t * std::sqrt(squares / (block_count * (block_count - 1)));
}

/// The median distance from the median.
double scatter_of(std::vector<double> values) {
  const double centre = median(values);
  for (double& value : values) value = std::abs(value - centre);
  return median(values);
}

/// `value` with the interval that the logarithms of its measurements, in the rounds' order, give
/// it.
RatioEstimate interval_from(double value, const std::vector<double>& logarithms) {
  if (logarithms.size() < 2) return {{value, value, value}};
  const Estimate signs = estimate_median(logarithms);
  const double centre = std::log(value);
  const double reach = reach_over_blocks(logarithms);
  const double floor = 1 + least_floor + floor_share_of_scatter * scatter_of(logarithms);
  return {{value, std::exp(std::min(signs.low, centre - reach)) / floor,
           std::exp(std::max(signs.high, centre + reach)) * floor, signs.confidence},
          floor - 1};
}

}  // namespace

std::vector<Estimate> estimate_times(std::span<const RoundTimes> race) {
  std::size_t most_rounds = 0;
  for (const RoundTimes& each : race) most_rounds = std::max(most_rounds, each.seconds.size());
  // A case that sat out many rounds is placed by the others, and does not place them.
  std::vector<RoundTimes> regulars;
  std::vector<double> levels;
  for (const RoundTimes& each : race) {
    if (each.seconds.size() < most_rounds) continue;
    regulars.push_back(each);
    levels.push_back(median(logarithms_of(each.seconds)));
  }
  std::vector<Estimate> times;
  times.reserve(race.size());
  for (const RoundTimes& each : race) {
    const std::vector<double> own = logarithms_of(each.seconds);
    std::vector<double> guesses;
    for (std::size_t i = 0; i < regulars.size(); ++i) {
      const std::vector<double> quotients = log_quotients(each, regulars[i]);
      guesses.push_back(quotients.empty() ? median(own) : levels[i] + median(quotients));
    }
    times.push_back(interval_from(std::exp(mean_of(guesses)), own));
  }
  return times;
}

RatioEstimate with_interval(double ratio, const RoundTimes& numerator,
                            const RoundTimes& denominator) {
  return interval_from(ratio, log_quotients(numerator, denominator));
}

}  // namespace rasterbench::reports
