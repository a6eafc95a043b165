#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// One row of a length sweep.
struct CostSample {
  double pixels = 0;       ///< In the mean line.
  double nanoseconds = 0;  ///< For the mean line. Above zero.
};

/// A line's time as a fixed part and a part that grows with its pixels. Neither is negative.
struct CostFit {
  double nanoseconds_per_line = 0;
  double nanoseconds_per_pixel = 0;
  /// How far the fit is from the sample that it suits least, as a share of that sample's time.
  double worst_error = 0;

  [[nodiscard]] double at(double pixels) const {
    return nanoseconds_per_line + nanoseconds_per_pixel * pixels;
  }
};

/// Least squares of the relative errors, so that short lines count as much as long ones. Gives
/// nothing unless the samples have two different sizes.
std::optional<CostFit> fit_cost(std::span<const CostSample> samples);

struct KernelCost {
  Row row{};  ///< One of its rows, for the kernel, instruction set and threads.
  CostFit fit{};
};

/// Two kernels that trade places. The indices are into CostStudy::kernels.
struct Crossover {
  std::size_t faster_below = 0;
  std::size_t faster_above = 0;
  double length = 0;  ///< Interpolated between the measured lengths on either side.
};

/// The ranked, timed rows of one length sweep: they differ only in the length and the kernel.
struct CostStudy {
  Row shared{};  ///< To read the workload's fields from. Its params lack the length.
  std::size_t lengths = 0;
  bool has_learnable_race = false;
  std::vector<KernelCost> kernels{};    ///< Cheapest pixel first.
  std::vector<Crossover> crossovers{};  ///< Shortest first.
};

/// A study for each length sweep in `rows` that has two lengths or more. Two kernels trade places
/// when each is faster at some length by more than a tie.
std::vector<CostStudy> study_costs(std::span<const Row> rows);

}  // namespace rasterbench::reports
