#pragma once

#include <span>

#include "harness/selection/plan.hpp"

// The steps of make_plan that concern sweeps.
namespace rasterbench::harness {

/// `selection` with a canvas sweep's values as its canvases, since a source is made for its canvas.
/// Throws Error if an option sets what a sweep varies.
Selection with_swept_canvases(Selection selection);

/// Replaces each workload of `plan` by one for each combination of the swept values that it takes,
/// and leaves out those that take none. Throws Error for a sweep that applies to nothing.
Plan apply_sweeps(Plan plan, const Selection& selection, std::span<const Implementation> registry);

/// The sweeps that the full suite adds to `plan`: each on one workload of each family that takes
/// it.
Plan suite_sweeps(const Plan& plan, const Selection& selection,
                  std::span<const Implementation> registry);

}  // namespace rasterbench::harness
