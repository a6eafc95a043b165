#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reports/page/template.hpp"
#include "reports/results/race.hpp"

// The words and fields that a page's sections share.
namespace rasterbench::reports {

/// Gives each kernel's name a number, which picks its colour and its marker on the whole page.
/// Names that meet in a family get different numbers, and the most widespread get the lowest.
class Palette {
 public:
  explicit Palette(std::span<const Row> rows);

  [[nodiscard]] std::size_t number_of(const std::string& kernel) const {
    return numbers_.at(kernel);
  }

 private:
  std::map<std::string, std::size_t> numbers_;
};

/// What every section of a report is made from.
struct ReportData {
  explicit ReportData(const Results& all)
      : results(all), races(group_into_races(all.rows)), palette(all.rows) {}

  const Results& results;
  std::vector<Standings> races;
  Palette palette;
};

/// Such as "12.5%", for 0.125, or a dash.
std::string format_share(std::optional<double> share);
/// Such as "980–1,020", with a "?" if it is unsure, or a dash where one repetition gives no
/// interval.
std::string format_interval(const Estimate& estimate);
/// Such as "exact" or "near, 12 px".
std::string format_check(const Check& check);

/// Such as "rgba32, 1920×1080, seed 1, slope 0.5", less the parameter or canvas named `omitted`.
std::string setting_of(const Row& row, std::string_view omitted = {});

std::vector<const Row*> rows_of(const Standings& race);

/// Who a table's row is: "kernel", "label", "colour", "tag", "isa" and so on.
Fields case_fields(const ReportData& data, const Row& row, std::span<const Row* const> others);

/// What the filters know a section by, its "workload" with any "mark", and its "setting" with any
/// machine.
Fields section_fields(const ReportData& data, const Row& row, std::string_view omitted = {});

/// Marks the fastest of the `rows` with each "variant" as "charted", so that a chart is not crowded
/// with every instruction set. `speeds` runs parallel to `rows`.
void mark_charted(Items& rows, std::span<const double> speeds);

/// A chart's [x, y, low, high], as JSON.
std::string format_point(double x, const Estimate& y);

/// A menu for each of the family, format and instruction set in which `rows` differ.
Items filters_of(std::span<const Row> rows);

/// An item with a "text" for each.
Items text_items(std::span<const std::string> texts);

inline Fields merged(Fields first, Fields second) {
  second.merge(first);
  return second;
}

}  // namespace rasterbench::reports
