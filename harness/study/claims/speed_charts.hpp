#pragma once

#include <span>
#include <string>
#include <string_view>

#include "harness/study/claims/comparisons.hpp"
#include "reports/charts/chart.hpp"

// Charts of the line kernels' times. Each throws MissingTimes if a kernel lacks one.
namespace rasterbench::harness {

/// `race` holds the rows of one race.
double nanoseconds_per_pixel(std::span<const reports::Row> race, std::string_view kernel);

/// `sweep` holds the rows of one sweep of lengths.
reports::CurveChart time_against_length(std::span<const reports::Row> sweep,
                                        std::span<const std::string_view> kernels);

reports::BarChart time_bars(std::span<const reports::Row> race,
                            std::span<const std::string_view> kernels);

/// One kernel's speed over each of the others': the geometric mean, the least and the most.
reports::BarChart speedup_bars(std::span<const HeadToHead> comparisons);

}  // namespace rasterbench::harness
