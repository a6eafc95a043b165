#pragma once

#include <span>
#include <string>

#include "reports/history/events.hpp"
#include "reports/page/template.hpp"

namespace rasterbench::reports {

/// For the top of assets/history.html, and for assets/history.md. A list is cut to `most_events`.
Fields history_summary_fields(const Trends& all, std::span<const Event> events,
                              std::size_t most_events);

/// What names a benchmark on the page, and links to it.
Fields benchmark_name_fields(const Trends& all, std::size_t benchmark);

/// The page's summary, for a pull request or a job's log.
std::string format_history_markdown(const History& history);

}  // namespace rasterbench::reports
