#pragma once

#include "kernels/planner/costs.hpp"

namespace rasterbench::harness {

/// Times plain stores, bands and a small batch on two threads, for about `seconds`. With one core,
/// the costs of threads stay as they are in `usual`.
kernels::MachineCosts measure_machine(double seconds, const kernels::MachineCosts& usual);

}  // namespace rasterbench::harness
