#pragma once

#include <span>
#include <string>

#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

/// The peers' and plug-ins' versions and calls, the scores, and where `auto` falls short. Empty for
/// races with neither peers nor plug-ins.
std::string format_scores(std::span<const Standings> races, TerminalStyle style = {});

}  // namespace rasterbench::reports
