#pragma once

#include <cstddef>
#include <span>

#include "reports/statistics/statistics.hpp"

// How much longer one thing takes than another. Times are above zero, and a ratio above 1 says that
// `after` is slower. The estimators throw std::invalid_argument when a side has no samples.
namespace rasterbench::reports {

/// The level for each of `tests` intervals at which all hold together with `confidence`, however
/// they depend on each other (Bonferroni).
double confidence_for_each(std::size_t tests, double confidence = default_confidence);

/// The fewest samples whose sign-test interval can reach `confidence`, which is below 1.
std::size_t samples_to_reach(double confidence);

/// From times taken in pairs: the median of the log-ratios, with the sign test's interval.
Estimate paired_ratio(std::span<const double> before, std::span<const double> after,
                      double confidence);

/// From separate runs: the ratio of their quiet times. Each end of the interval sets one run's
/// quiet time against a later one of the other's sorted times, which it would seldom pass if the
/// runs were alike (a precedence test). That is the first to reach `confidence`, but none past the
/// median unless the default confidence needs it.
Estimate unpaired_ratio(std::span<const double> before, std::span<const double> after,
                        double confidence);

}  // namespace rasterbench::reports
