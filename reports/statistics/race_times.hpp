#pragma once

#include <span>
#include <vector>

#include "reports/statistics/statistics.hpp"

// The one estimate of how long each case of a race takes. Every speed and ratio that a view shows
// comes from here, so that dividing two speeds gives their ratio.
//
// A shared core has two speeds, and the slow one does not slow all kernels alike. So times are
// compared only within a round, and only in rounds at the fast speed:
//
//   1. For each two cases, take the median quotient of their times in their quiet rounds.
//   2. A case's place is the geometric mean of its medians against the race's regular cases.
//   3. Scale the places so that the regular cases' geometric mean is that of their own times.
//
// Step 2 is what makes the ratios agree with each other: the medians alone can put A before B, B
// before C and C before A. docs/method.md has the reasons for the interval's parts.
namespace rasterbench::reports {

struct RoundTimes {
  std::span<const double> seconds{};  ///< At least one, and each above zero.
  std::span<const int> rounds{};      ///< Each time's, rising. Empty for 0, 1, 2 and so on.
  /// Such a case is quiet only when all its cores are, which is seldom.
  bool is_threaded = false;
};

/// Each case's seconds for one pass.
std::vector<Estimate> estimate_times(std::span<const RoundTimes> race);

/// Of two cases' times from `estimate_times`, with an interval from the rounds that timed both.
struct RatioEstimate : Estimate {
  /// The share by which the interval would still reach out after any number of such rounds.
  double floor = 0;
};

/// `ratio` is the estimated time of `numerator` over that of `denominator`.
RatioEstimate with_interval(double ratio, const RoundTimes& numerator,
                            const RoundTimes& denominator);

}  // namespace rasterbench::reports
