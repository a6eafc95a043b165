#pragma once

#include <string>

#include "reports/history/history.hpp"
#include "reports/views/terminal.hpp"

namespace rasterbench::reports {

struct HistoryCheck {
  bool has_passed = false;
  std::string text{};  ///< For a terminal.
};

/// What is wrong at the newest commit of a history that has runs. It fails if a benchmark fails
/// there, or if a slowdown that the code is blamed for has become known with it.
HistoryCheck check_history(const History& history, TerminalStyle style);

}  // namespace rasterbench::reports
