#pragma once

#include <string>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

inline constexpr std::string_view report_file_name = "report.html";

/// One page that needs no other file.
std::string format_html(const Results& results);

/// The page's tables, in GitHub's dialect.
std::string format_markdown(const Results& results);

/// Whether this build found Chart.js. Without it, pages have tables and no charts.
bool pages_have_charts();

}  // namespace rasterbench::reports
