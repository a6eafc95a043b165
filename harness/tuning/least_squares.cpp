#include "harness/tuning/least_squares.hpp"

#include <algorithm>
#include <numeric>

namespace rasterbench::harness {

double Observation::error(std::span<const double> costs) const {
  return std::inner_product(costs.begin(), costs.end(), amounts.begin(), known) / time - 1;
}

// Coordinate descent: each cost in turn moves to its best value, or stops at zero. The problems are
// tiny, so many sweeps take no time.
std::vector<double> fit_costs(std::span<const Observation> observations) {
  constexpr int sweeps = 1000;
  std::vector<double> costs(observations.front().amounts.size());
  std::vector<double> errors;
  errors.reserve(observations.size());
  for (const Observation& each : observations) errors.push_back(each.weight * each.error(costs));

  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (std::size_t term = 0; term < costs.size(); ++term) {
      const auto effect = [&](std::size_t i) {
        return observations[i].amounts[term] * observations[i].weight / observations[i].time;
      };
      double slope = 0;
      double curvature = 0;
      for (std::size_t i = 0; i < errors.size(); ++i) {
        slope += effect(i) * errors[i];
        curvature += effect(i) * effect(i);
      }
      if (curvature == 0) continue;
      const double change = std::max(-slope / curvature, -costs[term]);
      costs[term] += change;
      for (std::size_t i = 0; i < errors.size(); ++i) errors[i] += effect(i) * change;
    }
  }
  return costs;
}

}  // namespace rasterbench::harness
