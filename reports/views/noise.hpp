#pragma once

#include <optional>
#include <span>
#include <string>

#include "reports/results/race.hpp"

namespace rasterbench::reports {

struct NoiseNote {
  std::string headline{};  ///< Such as "The machine was busy."
  std::string advice{};    ///< How we know, and what to do.
};

/// Nothing unless the controls were disturbed in over a tenth of a run, or over a third of the
/// ratios' intervals reach past ±10%.
std::optional<NoiseNote> noise_note(std::span<const Standings> races,
                                    std::span<const Context> contexts);

}  // namespace rasterbench::reports
