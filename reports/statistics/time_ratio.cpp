#include "reports/statistics/time_ratio.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace rasterbench::reports {
namespace {

Estimate exponential_of(const Estimate& logarithm) {
  return {std::exp(logarithm.value), std::exp(logarithm.low), std::exp(logarithm.high),
          logarithm.confidence};
}

/// The logarithm of "n choose k".
double log_choose(std::size_t n, std::size_t k) {
  const auto log_factorial = [](std::size_t m) { return std::lgamma(static_cast<double>(m) + 1); };
  return log_factorial(n) - log_factorial(k) - log_factorial(n - k);
}

/// The chance that the `rank`th best of `others` times beats the quiet time of `own` times, if all
/// come from one distribution. That is for few of the own to be among the best of both together.
double chance_of_passing(std::size_t own, std::size_t others, std::size_t rank) {
  const auto below_quiet = static_cast<std::size_t>(quiet_share * static_cast<double>(own - 1));
  const std::size_t best = rank + below_quiet;
  double chance = 0;
  for (std::size_t owned = 0; owned <= below_quiet; ++owned) {
    if (best - owned > others) continue;
    chance += std::exp(log_choose(own, owned) + log_choose(others, best - owned) -
                       log_choose(own + others, best));
  }
  return chance;
}

struct Bound {
  double seconds;
  double miss_chance;
};

/// A time of `seconds` that the quiet time of `other_count` like ones seldom passes.
Bound slow_bound(std::span<const double> seconds, std::size_t other_count, double confidence) {
  std::vector<double> sorted(seconds.begin(), seconds.end());
  std::sort(sorted.begin(), sorted.end());
  for (std::size_t rank = 1;; ++rank) {
    const double chance = chance_of_passing(other_count, sorted.size(), rank);
    const double wanted =
        2 * rank > sorted.size() ? std::min(confidence, default_confidence) : confidence;
    if (1 - 2 * chance >= wanted || rank == sorted.size()) return {sorted[rank - 1], chance};
  }
}

}  // namespace

double confidence_for_each(std::size_t tests, double confidence) {
  return 1 - (1 - confidence) / static_cast<double>(std::max<std::size_t>(tests, 1));
}

std::size_t samples_to_reach(double confidence) {
  // The whole range misses the median when all n samples fall on one side: 2 chances in 2^n.
  return static_cast<std::size_t>(std::ceil(1 - std::log2(1 - confidence)));
}

Estimate paired_ratio(std::span<const double> before, std::span<const double> after,
                      double confidence) {
  if (before.size() != after.size()) throw std::invalid_argument("a time lacks its pair");
  std::vector<double> log_ratios(before.size());
  for (std::size_t i = 0; i < before.size(); ++i) log_ratios[i] = std::log(after[i] / before[i]);
  return exponential_of(estimate_median(log_ratios, confidence));
}

Estimate unpaired_ratio(std::span<const double> before, std::span<const double> after,
                        double confidence) {
  const double quiet_before = quiet_time(before);
  const double quiet_after = quiet_time(after);
  const Bound slow_before = slow_bound(before, after.size(), confidence);
  const Bound slow_after = slow_bound(after, before.size(), confidence);
  return {.value = quiet_after / quiet_before,
          .low = quiet_after / slow_before.seconds,
          .high = slow_after.seconds / quiet_before,
          .confidence = std::max(0.0, 1 - slow_before.miss_chance - slow_after.miss_chance)};
}

}  // namespace rasterbench::reports
