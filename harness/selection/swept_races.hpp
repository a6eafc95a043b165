#pragma once

#include <functional>

#include "harness/selection/race.hpp"

// The steps of resolving a selection that concern sweeps. A sweep only records its values in the
// recipes; make_workload gives them their effect.
namespace rasterbench::harness {

/// `selection` with a canvas sweep's values as its canvases, since an input is fitted to each.
/// Throws Error if an option sets what a sweep varies.
Selection with_swept_canvases(Selection selection);

/// Replaces each race by one for each combination of the swept values that it takes, and leaves out
/// those that take none. Throws Error for a sweep that applies to nothing.
Races apply_sweeps(Races races, const Selection& selection);

/// Adds the suite's own sweeps, unless the selection has some. Each is on one workload of each
/// family that takes it. `races_of` turns a selection into races.
void add_suite_sweeps(Races& races, const Selection& selection,
                      const std::function<Races(const Selection&)>& races_of);

}  // namespace rasterbench::harness
