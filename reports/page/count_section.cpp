#include "reports/page/sections.hpp"
#include "reports/views/count_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

/// With more counted races than this, only the first starts open.
constexpr std::size_t most_open_counts = 6;

Fields counted_row_fields(const ReportData& data, const Entry& entry,
                          std::span<const Row* const> others, const CountTable& table) {
  const Row& row = entry.row;
  Items figures;
  for (const EventFigure& figure : table.figures_of(row))
    figures.push_back({{"figure", figure.per_pixel ? format_per_pixel(*figure.per_pixel) : "–"}});
  const std::optional<double> nanoseconds =
      entry.figures ? per_pixel(row, 1e9 * entry.figures->seconds.value) : std::nullopt;
  return merged(case_fields(data, row, others),
                {{"charted", false},
                 {"figures", figures},
                 {"nanoseconds", nanoseconds ? format_figure(*nanoseconds) : "–"},
                 {"function", costliest_function(row)},
                 {"whole_name", row.functions.empty() ? "" : row.functions.front().name}});
}

Fields count_table_fields(const ReportData& data, const Standings& race, const CountTable& table) {
  const std::vector<const Row*> others = rows_of(race);
  Items events;
  for (const EventFigure& figure : table.figures_of({})) events.push_back({{"event", figure.name}});
  Items rows;
  for (const Entry* entry : table.entries)
    rows.push_back(counted_row_fields(data, *entry, others, table));
  return {{"source", table.is_simulated ? "Simulated" : "Measured"},
          {"is_simulated", table.is_simulated},
          {"events", events},
          {"rows", rows}};
}

Items uncounted_items(const ReportData& data, const Standings& race) {
  Items items;
  for (const Entry& entry : race.entries) {
    if (entry.row.uncounted.empty()) continue;
    items.push_back(merged(case_fields(data, entry.row, {}), {{"reason", entry.row.uncounted}}));
  }
  return items;
}

}  // namespace

Fields count_section_fields(const ReportData& data) {
  Items races;
  for (const Standings& race : data.races) {
    Items tables;
    for (const CountTable& table : count_tables(race))
      tables.push_back(count_table_fields(data, race, table));
    const Items uncounted = uncounted_items(data, race);
    if (tables.empty() && uncounted.empty()) continue;
    races.push_back(merged(
        section_fields(data, race.shared()),
        {{"tables", tables}, {"has_uncounted", !uncounted.empty()}, {"uncounted", uncounted}}));
  }
  for (Fields& race : races)
    race["open"] = &race == &races.front() || races.size() <= most_open_counts;
  Items notes;
  for (const std::string& note : count_notes(data.results.contexts))
    notes.push_back({{"note", note}});
  return {{"has_counts", !races.empty()}, {"counted_races", races}, {"count_notes", notes}};
}

}  // namespace rasterbench::reports
