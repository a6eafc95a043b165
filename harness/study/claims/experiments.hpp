#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "kernels/core/kernel.hpp"
#include "reports/claims/claim.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

const kernels::Kernel& registered_kernel(std::string_view family, std::string_view name);

/// What the experiments work from.
struct Evidence {
  std::span<const reports::Row> rows{};  ///< Of the races in claims_plan.
  /// Tests put other kernels here, to see that a verdict follows them.
  std::function<const kernels::Kernel&(std::string_view family, std::string_view name)> kernel =
      registered_kernel;
};

// Each gives a claim all but its id and statement.

reports::Claim try_bresenham_faster(const Evidence& evidence);
reports::Claim try_dda_faster_than_direct(const Evidence& evidence);
reports::Claim try_rounding_is_the_cost(const Evidence& evidence);
reports::Claim try_midpoint_faster(const Evidence& evidence);

reports::Claim try_dda_drifts(const Evidence& evidence);
reports::Claim try_drift_by_slope(const Evidence& evidence);
reports::Claim try_bresenham_smoother(const Evidence& evidence);

reports::Claim try_dda_vertical(const Evidence& evidence);
reports::Claim try_no_duplicates(const Evidence& evidence);
reports::Claim try_even_density(const Evidence& evidence);
reports::Claim try_dda_circles(const Evidence& evidence);

reports::Claim try_dda_memory(const Evidence& evidence);

reports::Claim try_span_fill(const Evidence& evidence);
reports::Claim try_fill_connectivity(const Evidence& evidence);
reports::Claim try_boundary_stops_early(const Evidence& evidence);

}  // namespace rasterbench::harness
