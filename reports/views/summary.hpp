#pragma once

#include <span>
#include <string>

#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

/// A run's last screen: a line for each family, DDA against Bresenham if both ran, the kernels that
/// failed, and the note below.
std::string format_summary(std::span<const Standings> races, std::span<const Context> contexts,
                           TerminalStyle style = {});

/// That the machine was busy, and what to do. Empty if it was not.
std::string format_noise_note(std::span<const Standings> races, std::span<const Context> contexts,
                              TerminalStyle style = {});

}  // namespace rasterbench::reports
