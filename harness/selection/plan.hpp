#pragma once

#include <functional>
#include <span>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "harness/selection/selection.hpp"
#include "harness/selection/sources.hpp"

namespace rasterbench::harness {

/// The cases on one workload in one pixel format.
struct Race {
  Source source{};
  PixelFormat format = PixelFormat::rgba32;
  std::vector<Case> cases{};
};

/// Points into the registry that it was made from. No race is empty.
using Plan = std::vector<Race>;

/// Throws Error for a selection that names something unknown or unsupported, or matches nothing.
Plan make_plan(const Selection& selection, std::span<const Implementation> registry);

/// The cases that `selection` asks of a family in a pixel format.
std::vector<Case> select_cases(const Selection& selection, std::span<const Implementation> registry,
                               const kernels::Family& family, PixelFormat format);

/// Drops the other cases, and the races that this leaves empty.
void keep_cases(Plan& plan, const std::function<bool(const Race&, const Case&)>& is_kept);

/// The case's row, with all that is known before the workload is generated.
reports::Row planned_row(const Race& race, const Case& the_case);
std::vector<reports::Row> planned_rows(const Plan& plan);

}  // namespace rasterbench::harness
