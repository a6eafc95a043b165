#pragma once

#include <span>
#include <string>

#include "reports/views/caveats.hpp"
#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

/// A run's last screen: a line for each family and pixel format, and the conclusions.
std::string format_summary(std::span<const Standings> races, std::span<const Context> contexts,
                           TerminalStyle style = {});

/// DDA against Bresenham if both ran, the kernels that failed, and the caveats.
std::string format_conclusions(std::span<const Standings> races, std::span<const Context> contexts,
                               TerminalStyle style = {});

std::string format_caveats(std::span<const Caveat> caveats, TerminalStyle style = {});

}  // namespace rasterbench::reports
