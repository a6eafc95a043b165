#pragma once

#include <set>
#include <span>
#include <string>

#include "reports/results/race.hpp"

namespace rasterbench::reports {

struct TerminalStyle {
  bool color = false;  ///< ANSI colours. They only repeat what the text says.
};

/// A title, the table and a note on each failure, within 100 columns (112 with a ceiling) and
/// ending in a newline. Only a failure's scene line and picture may run longer, so that they can be
/// copied.
std::string format_race(const Standings& race, TerminalStyle style = {});

/// What the columns and marks in the tables of `races` mean, to print once below them.
std::string format_legend(std::span<const Standings> races);

/// How a row's pixels differ, under its kernel's name unless it failed and so has a heading. Its
/// smallest scene is shown only if `shown` lacks the row's kernel, which is then added. Empty if
/// the row has no explanation.
std::string format_departure(const Row& row, std::set<std::string>& shown);

}  // namespace rasterbench::reports
