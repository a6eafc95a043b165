#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/race.hpp"

// What a reader must know before believing a run's figures.
namespace rasterbench::reports {

struct Caveat {
  std::string headline{};  ///< Such as "The machine was busy."
  std::string advice{};    ///< How we know, and what to do.
};

/// Follows the name of whatever was ranked on a learnable batch.
inline std::string learnable_mark(bool is_learnable) { return is_learnable ? "†" : ""; }

/// Nothing unless the controls were disturbed in over a tenth of a run, or over a third of the
/// ratios' intervals reach past ±10%.
std::optional<Caveat> noise_caveat(std::span<const Standings> races,
                                   std::span<const Context> contexts);

/// Noise, learnable batches, page faults, and each race that missed the precision asked of it.
std::vector<Caveat> caveats_of(std::span<const Standings> races, std::span<const Context> contexts);

}  // namespace rasterbench::reports
