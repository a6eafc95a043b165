#pragma once

#include "reports/history/trends.hpp"
#include "reports/page/template.hpp"

namespace rasterbench::reports {

/// For assets/history.html: a chart's "series" and the "steps", for each setup that counted the
/// benchmark.
Items count_trend_items(const Trends& all, const BenchmarkTrends& benchmark);

}  // namespace rasterbench::reports
