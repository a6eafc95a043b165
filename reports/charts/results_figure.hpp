#pragma once

#include <functional>
#include <string>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// The ranked rows' speeds as one SVG file, a column wide. It has a panel of curves for each sweep
/// of a number, and a panel of bars for each other workload. Rows that are not shown still bear on
/// the estimates, so the figure agrees with every table. Throws FileError if there is nothing to
/// show.
std::string format_svg(const Results& results, const std::function<bool(const Row&)>& is_shown);

}  // namespace rasterbench::reports
