#pragma once

#include <span>
#include <vector>

namespace rasterbench::harness {

/// A time that should be the sum of some amounts, each times its unknown cost.
struct Observation {
  std::vector<double> amounts;
  double time = 0;    ///< Above zero.
  double weight = 1;  ///< Of its relative error.
  double known = 0;   ///< A part of the time that needs no explaining.

  /// Of the time that `costs` give, as a share of the true one. Negative if that is too low.
  [[nodiscard]] double error(std::span<const double> costs) const;
};

/// The costs, none negative, with the least sum of squared and weighted relative errors. There must
/// be an observation, and all must have as many amounts.
std::vector<double> fit_costs(std::span<const Observation> observations);

}  // namespace rasterbench::harness
