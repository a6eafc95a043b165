#pragma once

#include <optional>

#include "reports/results/results.hpp"

// What the control loops' times say of the machine.
namespace rasterbench::reports {

inline constexpr const char* arithmetic_control = "arithmetic";
inline constexpr const char* memory_control = "memory";
/// The arithmetic loop, on each of two threads at once.
inline constexpr const char* threads_control = "two_threads";

/// How many times as long the quiet machine took in one run as in another, by the control that it
/// slowed most of those that bear on a row with `threads`. Nothing if they have none in common.
std::optional<double> machine_slowdown(const Controls& before, const Controls& after, int threads);

/// The same for a row that never met the machine's quiet moments, as one with a long pass may not.
/// It sets the controls' medians in `after` against their lower quartiles in `before`.
std::optional<double> unlucky_slowdown(const Controls& before, const Controls& after, int threads);

/// The most by which a machine with that slowdown is taken to slow a kernel. It is at least 1, and
/// more than the slowdown, because some kernels feel a neighbour more than any control does.
double allowance_for(double machine_slowdown);

/// The share of the run in which the most disturbed control took over 1.5 times its quiet time.
/// Two threads are held against the quiet time of one, since they may never have had two cores.
double busy_share(const Controls& controls, int threads);

}  // namespace rasterbench::reports
