#pragma once

#include <array>
#include <optional>

#include "harness/execution/verification/job.hpp"

namespace rasterbench::harness {

inline constexpr std::array modelled_thread_counts = {2, 4, 8, 16, 32, 64};

/// Speed-ups over the same kernel on one thread.
struct Scaling {
  std::optional<double> real_on_two;  ///< Absent with one core.
  std::array<double, modelled_thread_counts.size()> modelled;
};

/// Times them all in turns, and keeps each one's best time. Throws Error if any count of threads
/// draws other pixels than one thread does.
Scaling measure_scaling(const Job& job, const kernels::Kernel& kernel, Isa isa,
                        const kernels::Costs& costs);

}  // namespace rasterbench::harness
