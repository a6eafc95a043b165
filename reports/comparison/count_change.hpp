#pragma once

#include <string>
#include <vector>

#include "reports/comparison/finding.hpp"
#include "reports/results/results.hpp"

// How two builds' counts are judged. Counts have no noise, so there is no interval. The doubt lies
// in the weights: they only guess what a miss costs on a real CPU. So a change in which one event
// grows and another falls is never called a gain.
namespace rasterbench::reports {

struct FunctionGrowth {
  std::string name{};
  double share = 0;  ///< What it adds, over the base's whole cost.
};

struct CountChange {
  Counts base{};
  Counts next{};
  Finding finding = Finding::same;
  std::vector<FunctionGrowth> grown{};  ///< If anything grew past the threshold; the most first.

  /// The new build's figure over the base's. Nothing counts as one.
  [[nodiscard]] double ratio(const CountedEvent& event) const;
  [[nodiscard]] double cost_ratio() const;
  /// The least threshold that nothing has grown past.
  [[nodiscard]] double growth() const;
};

/// Instructions have grown if they rose by more than `threshold`. Mispredicts or misses have grown
/// if they add more than that to the weighted cost.
///
///   the weighted cost                 an event has grown   none has
///   rose by more than the threshold   slower               slower
///   rose by less                      slower               same
///   fell by less                      inconclusive         same
///   fell by more                      inconclusive         faster
///
/// Both rows must have counts.
CountChange judge_counts(const Row& base, const Row& next, double threshold);

/// Such as "instructions +1.52%, mispredicts 0.00%, L1 misses +1.20%".
std::string describe_events(const CountChange& change);

/// That, and the functions that grew, in sentences. Empty unless something grew.
std::string explain(const CountChange& change);

/// Such as "+1.52%", for 1.0152.
std::string format_count_ratio(double ratio);

}  // namespace rasterbench::reports
