#pragma once

#include <span>
#include <string>

#include "reports/claims/article.hpp"
#include "reports/results/results.hpp"
#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

/// The fits and the changes of place of each length sweep in `rows`. Empty if there is none.
std::string format_costs(std::span<const Row> rows, TerminalStyle style = {});

/// The article's short answers, with the commands that show or complete them.
std::string format_answers(const Article& article, TerminalStyle style = {});

}  // namespace rasterbench::reports
