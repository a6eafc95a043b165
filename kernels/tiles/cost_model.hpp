#pragma once

#include "kernels/tiles/plan.hpp"

namespace rasterbench::kernels {

/// What the ways to draw some Work should cost, in the nanoseconds of Costs. Bands cost a survey, a
/// scan each, and a second set-up for each primitive that they cut. They repay that by sharing the
/// work out, and by keeping the pixels in the cache.
class CostModel {
 public:
  explicit CostModel(const Work& work);

  /// The stores and arithmetic of vector code, which no plan changes.
  [[nodiscard]] float drawing() const { return drawing_; }

  /// Too little for bands or threads to repay even the choice between them.
  [[nodiscard]] bool is_slight() const;

  [[nodiscard]] float cost(const TilePlan& plan) const;

  /// For a plan with bands: no more than its cost, or that of more bands on the same threads.
  [[nodiscard]] float floor(const TilePlan& plan) const;

  [[nodiscard]] float cost(const ScalarRival& rival) const;

 private:
  [[nodiscard]] float storing() const;
  [[nodiscard]] float missing(int band_rows) const;
  [[nodiscard]] float surveying() const;
  [[nodiscard]] float banding(int bands) const;

  Work work_;
  float line_weight_;  ///< What a cache line costs, beside one that lies alone in its row.
  float drawing_;
};

}  // namespace rasterbench::kernels
