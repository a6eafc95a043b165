#pragma once

#include <span>
#include <string>

#include "harness/selection/race.hpp"
#include "kernels/planner/costs.hpp"
#include "reports/views/terminal.hpp"

namespace rasterbench::harness {

/// For each of the race's rows that made a plan: the plan, and its estimated and measured time.
/// Then the speed-up that more threads would give, which it times here. Empty without such a row.
std::string explain_race(const Race& race, Inputs& inputs, std::span<const reports::Row> rows,
                         const kernels::Costs& costs, reports::TerminalStyle style);

/// How to read those tables.
std::string explanation_legend(const kernels::Costs& costs);

}  // namespace rasterbench::harness
