#pragma once

#include "kernels/planner/costs.hpp"

namespace rasterbench::harness {

struct Tuning {
  kernels::Costs costs;
  int rounds = 0;
  /// How far the fitted costs miss a trial's time, as a share of it: the median, and the ninth
  /// decile.
  double usual_error = 0;
  double large_error = 0;
  double squared_error = 0;  ///< The sum of those shares' squares.
};

/// Measures every cost on this machine, for about `seconds`, but for one round at least.
Tuning tune(double seconds);

}  // namespace rasterbench::harness
