#pragma once

#include <span>

// Every function here throws std::invalid_argument when it is given no samples.
namespace rasterbench::reports {

inline constexpr double default_confidence = 0.95;

/// A median is unstable when its interval reaches further from it than this share of it.
inline constexpr double unstable_spread = 0.05;

/// Code layout alone moves a loop by a few percent, so a lead below this share is a tie.
inline constexpr double tie_margin = 0.05;

/// A value with a closed interval round it.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
  /// The least chance that the interval holds the true value. Few samples cannot reach the level
  /// that was asked for: 95% takes six, and one sample gives 0.
  double confidence = 0;
};

double median(std::span<const double> samples);

double arithmetic_mean(std::span<const double> samples);

/// The sample standard deviation, of two samples or more.
double standard_deviation(std::span<const double> samples);

/// The sample that lies `share` of the way up the sorted ones, rounding down.
double quantile(std::span<const double> samples, double share);

/// The time that is reached while the machine is quiet: the best of up to twenty, and the fifth
/// percentile of more, so that it does not keep falling as repetitions are added.
double quiet_time(std::span<const double> seconds);
inline constexpr double quiet_share = 0.05;

/// The median and the sign test's interval: the narrowest symmetric pair of order statistics that
/// reaches `confidence`, or else the whole range. It assumes no distribution. Student's interval is
/// narrower, but on some recorded rounds it holds less often.
Estimate estimate_median(std::span<const double> samples, double confidence = default_confidence);

/// How far the interval reaches from a positive value on its longer side, as a share of the value.
double spread(const Estimate& estimate);

bool is_unstable(const Estimate& estimate);

/// Whether it has an interval, but from too few samples for the default confidence.
bool is_unsure(const Estimate& estimate);

/// Of positive values.
double geometric_mean(std::span<const double> values);

}  // namespace rasterbench::reports
