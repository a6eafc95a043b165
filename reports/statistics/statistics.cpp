#include "reports/statistics/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace rasterbench::reports {
namespace {

void require_samples(std::span<const double> samples) {
  if (samples.empty()) throw std::invalid_argument("a statistic needs at least one sample");
}

}  // namespace

double median(std::span<const double> samples) { return estimate_median(samples).value; }

double arithmetic_mean(std::span<const double> samples) {
  return std::accumulate(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
}

double standard_deviation(std::span<const double> samples) {
  const double mean = arithmetic_mean(samples);
  double squares = 0;
  for (const double each : samples) squares += (each - mean) * (each - mean);
  return std::sqrt(squares / static_cast<double>(samples.size() - 1));
}

double quantile(std::span<const double> samples, double share) {
  require_samples(samples);
  std::vector<double> sorted(samples.begin(), samples.end());
  std::sort(sorted.begin(), sorted.end());
  return sorted[static_cast<std::size_t>(share * static_cast<double>(sorted.size() - 1))];
}

double quiet_time(std::span<const double> seconds) { return quantile(seconds, quiet_share); }

Estimate estimate_median(std::span<const double> samples, double confidence) {
  require_samples(samples);
  std::vector<double> sorted(samples.begin(), samples.end());
  std::sort(sorted.begin(), sorted.end());
  const std::size_t count = sorted.size();

  // With k samples dropped from each end, the interval misses when at most k fall on one side of
  // the true median: a binomial tail. Its terms are logarithms because 2^-count can underflow.
  double log_term = -static_cast<double>(count) * std::numbers::ln2;
  double tail = std::exp(log_term);
  std::size_t dropped = 0;
  for (std::size_t k = 1; 2 * k < count; ++k) {
    log_term += std::log(static_cast<double>(count - k + 1) / static_cast<double>(k));
    const double wider_tail = tail + std::exp(log_term);
    if (1 - 2 * wider_tail < confidence) break;
    tail = wider_tail;
    dropped = k;
  }
  return {.value = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
          .low = sorted[dropped],
          .high = sorted[count - 1 - dropped],
          .confidence = std::max(0.0, 1 - 2 * tail)};
}

double spread(const Estimate& estimate) {
  return std::max(estimate.value - estimate.low, estimate.high - estimate.value) / estimate.value;
}

bool is_unstable(const Estimate& estimate) { return spread(estimate) > unstable_spread; }

bool is_unsure(const Estimate& estimate) {
  return estimate.confidence > 0 && estimate.confidence < default_confidence;
}

double geometric_mean(std::span<const double> values) {
  require_samples(values);
  double log_sum = 0;
  for (const double value : values) log_sum += std::log(value);
  return std::exp(log_sum / static_cast<double>(values.size()));
}

}  // namespace rasterbench::reports
