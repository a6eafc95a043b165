#pragma once

#include <span>

#include "reports/page/parts.hpp"

// Each function gives the fields of one part of assets/report.html and assets/report.md.
namespace rasterbench::reports {

/// "headline", "rankings", and the verdict on the pixels.
Fields answer_fields(const ReportData& data);

/// The "byline", and a "machines_list" with the facts of each.
Fields machine_section_fields(const Results& results);

/// "plugin_kernels", which are the peers and plug-ins, and `auto`'s "scores" and "shortfalls".
Fields peer_fields(const ReportData& data);

/// "sweeps", "scalings" and "costs". Adds the races that a sweep shows in full to `shown`.
Fields curve_fields(const ReportData& data, std::vector<const Standings*>& shown);

/// "families", with the races that are not `shown` already, and "failures".
Fields race_fields(const ReportData& data, std::span<const Standings* const> shown);

/// "counted_races", and the "count_notes" that explain them.
Fields count_section_fields(const ReportData& data);

/// Those of the workload that `race` drew, from whichever of its rows carries them.
Items workload_pictures(const ReportData& data, const Standings& race);

/// A magnified difference for each kernel that has one in `races`.
Items close_ups(const ReportData& data, std::span<const Standings* const> races);

}  // namespace rasterbench::reports
