#pragma once

#include <string>

#include "reports/history/history.hpp"

namespace rasterbench::reports {

/// One page that needs no other file: what changed, then each benchmark over the commits.
std::string format_history_html(const History& history);

}  // namespace rasterbench::reports
