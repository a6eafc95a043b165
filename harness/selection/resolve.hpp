#pragma once

#include <optional>
#include <span>

#include "harness/selection/race.hpp"

// A selection is resolved once, into races. No later step looks at it again. The order matters:
//
//   workloads x formats x implementations -> sweeps -> twins -> the shard -> what suits this CPU
//
// Up to the shard nothing depends on the CPU but a case's instruction set and threads. So machines
// of different kinds agree on how a run is split.
namespace rasterbench::harness {

struct Resolved {
  Races races{};  ///< Each has a case. Only a shard can be without races.
  std::optional<reports::Shard> shard{};
};

/// Throws Error for a selection that names something unknown or unsupported, or matches nothing.
Resolved resolve(const Selection& selection, std::span<const Implementation> implementations,
                 Inputs& inputs);

}  // namespace rasterbench::harness
