#pragma once

#include <span>
#include <string>

#include "reports/claims/article.hpp"
#include "reports/results/results.hpp"
#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

/// The fits and the changes of place of each length sweep in `rows`. Empty if there is none.
std::string format_costs(std::span<const Row> rows, TerminalStyle style = {});

/// All that `run` prints: each race's tables, the legends, the fits, the scores and the summary.
std::string format_run(const Results& results, TerminalStyle style = {});

/// The same in one screen: the tables and the conclusions.
std::string format_brief_run(const Results& results, TerminalStyle style = {});

/// All that `claims` prints: the races with a failed row, the answers, and any note of noise.
std::string format_study(const Article& article, const Results& results, TerminalStyle style = {});

/// The article's short answers, with the commands that show or complete them.
std::string format_answers(const Article& article, TerminalStyle style = {});

}  // namespace rasterbench::reports
