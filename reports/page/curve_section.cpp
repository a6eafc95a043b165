#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "reports/claims/cost.hpp"
#include "reports/page/sections.hpp"
#include "reports/results/curves.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/learnable.hpp"
#include "reports/results/rankings.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

const Row& first_row(const Curve& curve) { return curve.begin()->second->row; }

std::vector<const Row*> first_rows(std::span<const Curve> curves) {
  std::vector<const Row*> rows;
  rows.reserve(curves.size());
  for (const Curve& curve : curves) rows.push_back(&first_row(curve));
  return rows;
}

/// Failed if any of the curve's rows did; otherwise the one with the most wrong pixels.
Status worst_status(const Curve& curve) {
  const auto badness = [](const Curve::value_type& point) {
    const Check& check = point.second->row.check;
    return std::pair(check.status == Status::failed, check.wrong_pixels);
  };
  return std::max_element(curve.begin(), curve.end(),
                          [&](const auto& a, const auto& b) { return badness(a) < badness(b); })
      ->second->row.check.status;
}

Fields curve_cell(const std::optional<Estimate>& speedup, double speed) {
  if (!speedup) return {{"figure", format_figure(speed)}, {"spread", ""}, {"speed", ""}};
  const std::string reach = "±" + format_share(spread(*speedup)) + (is_unsure(*speedup) ? "?" : "");
  return {{"figure", format_times(speedup->value)},
          {"spread", speedup->low == speedup->high ? "" : reach},
          {"speed", format_figure(speed)}};
}

/// A table with a row a curve and a column a position, which the page also draws as a chart.
class CurveTable {
 public:
  explicit CurveTable(std::map<double, std::string> headings) : headings_(std::move(headings)) {}

  /// The chart has each point's throughput or, given a `unit` from the same race, its speedup
  /// over that. A cell leads with the ratio, if there is one.
  void add(Fields fields, const Curve& curve, const Entry* unit = nullptr) {
    std::vector<std::string> points;
    std::vector<double> speeds;
    for (const auto& [position, heading] : headings_) {
      const auto found = curve.find(position);
      Fields cell{{"figure", "–"}, {"spread", ""}, {"speed", ""}};
      if (found != curve.end() && found->second->figures) {
        const Entry& entry = *found->second;
        const Estimate speed = megapixels_per_second(entry.row, entry.figures->seconds);
        std::optional<Estimate> speedup = entry.figures->speedup;
        if (unit != nullptr) speedup = paired_speedup(entry, *unit);
        cell = curve_cell(speedup, speed.value);
        // A workload without visible pixels has no throughput to put on a log axis.
        if (speed.value > 0)
          points.push_back(format_point(position, unit != nullptr ? *speedup : speed));
        speeds.push_back(speed.value);
      } else if (found != curve.end()) {
        cell["figure"] = to_string(found->second->row.check.status);
      }
      fields["cells"].items.push_back(std::move(cell));
    }
    fields["points"] = fmt::format("[{}]", fmt::join(points, ","));
    fields["status"] = to_string(worst_status(curve));
    rows_.push_back(std::move(fields));
    speeds_.push_back(points.empty() ? 0 : geometric_mean(speeds));
  }

  Fields finish(Fields section) && {
    for (const auto& [position, heading] : headings_) {
      section["columns"].items.push_back(
          {{"position", fmt::format("{:.6g}", position)}, {"heading", heading}});
    }
    mark_charted(rows_, speeds_);
    section["curves"] = std::move(rows_);
    return section;
  }

 private:
  std::map<double, std::string> headings_;
  Items rows_;
  std::vector<double> speeds_;
};

Fields series_fields(const ReportData& data, const RaceSeries& series) {
  std::map<double, std::string> headings;
  std::vector<const Standings*> races;
  Items pictures;
  for (const auto& [position, race] : series.races) {
    const CanvasSize canvas = race->shared().canvas;
    headings[position] = series.axis == canvas_axis
                             ? fmt::format("{}×{}", canvas.width, canvas.height)
                             : fmt::format("{}", position);
    headings[position] += learnable_mark(is_learnable(race->shared()));
    races.push_back(race);
    if (series.axis == threads_axis && !pictures.empty()) continue;
    for (const Fields& picture : workload_pictures(data, *race)) {
      pictures.push_back(merged(picture, {{"heading", headings[position]}}));
    }
  }
  const std::vector<const Row*> others = first_rows(series.curves);
  CurveTable table(headings);
  for (const Curve& curve : series.curves) {
    Row row = first_row(curve);
    if (series.axis == threads_axis) row.threads = 1;
    table.add(case_fields(data, row, others), curve);
  }
  const Items differences = close_ups(data, races);
  return std::move(table).finish(merged(section_fields(data, races.front()->shared(), series.axis),
                                        {{"axis", series.axis},
                                         {"quantity", "Mpixel/s"},
                                         {"is_speedup", false},
                                         {"pictures", pictures},
                                         {"has_close_ups", !differences.empty()},
                                         {"close_ups", differences}}));
}

/// The kernels that ran on several thread counts within `races`, each against its own fewest.
Items scaling_items(const ReportData& data, const std::vector<const Standings*>& races) {
  std::vector<Curve> curves;
  std::map<double, std::string> headings;
  for (const Standings* race : races) {
    if (race->shared().pixels == 0) continue;
    for (const Curve& curve : find_thread_curves(*race)) {
      for (const auto& [threads, entry] : curve) headings[threads] = fmt::format("{:g}", threads);
      curves.push_back(curve);
    }
  }
  if (curves.empty()) return {};
  const std::vector<const Row*> others = first_rows(curves);
  CurveTable table(headings);
  for (const Curve& curve : curves) {
    const Row& row = first_row(curve);
    Fields fields = case_fields(data, row, others);
    fields["label"].text += " on " + row.workload + learnable_mark(is_learnable(row));
    fields["variant"].text += row.workload;
    table.add(fields, curve, curve.begin()->second);
  }
  return {std::move(table).finish(merged(section_fields(data, races.front()->shared()),
                                         {{"workload", races.front()->shared().family},
                                          {"axis", threads_axis},
                                          {"quantity", "Speed-up"},
                                          {"is_speedup", true},
                                          {"pictures", Items{}},
                                          {"has_close_ups", false}}))};
}

Fields cost_fields(const ReportData& data, const CostStudy& study) {
  std::vector<const Row*> others;
  others.reserve(study.kernels.size());
  for (const KernelCost& cost : study.kernels) others.push_back(&cost.row);
  Items fits;
  for (const KernelCost& cost : study.kernels) {
    // Two points always lie on a line.
    const std::string misfit = study.lengths < 3 ? "–" : format_share(cost.fit.worst_error);
    fits.push_back(merged(case_fields(data, cost.row, others),
                          {{"per_line", format_figure(cost.fit.nanoseconds_per_line)},
                           {"per_pixel", format_figure(cost.fit.nanoseconds_per_pixel)},
                           {"misfit", misfit}}));
  }
  Items crossovers;
  for (const Crossover& crossover : study.crossovers) {
    crossovers.push_back({{"length", fmt::format("{:.0f}", crossover.length)},
                          {"below", fits[crossover.faster_below].at("label")},
                          {"above", fits[crossover.faster_above].at("label")}});
  }
  return merged(section_fields(data, study.shared),
                {{"lengths", std::to_string(study.lengths)},
                 {"mark", learnable_mark(study.has_learnable_race)},
                 {"fits", fits},
                 {"has_crossovers", !crossovers.empty()},
                 {"crossovers", crossovers}});
}

/// Opens the first section along each axis.
void open_first_sections(Items& sections) {
  std::set<std::string> axes;
  for (Fields& section : sections) section["open"] = axes.insert(section["axis"].text).second;
}

}  // namespace

Fields curve_fields(const ReportData& data, std::vector<const Standings*>& shown) {
  Items sweeps;
  Items scalings;
  for (const RaceSeries& series : find_race_series(data.races)) {
    (series.axis == threads_axis ? scalings : sweeps).push_back(series_fields(data, series));
    for (const auto& [position, race] : series.races) {
      if (!race->shared().params.empty()) shown.push_back(race);
    }
  }
  const auto setting_key = [](const Standings* race) {
    const Row& row = race->shared();
    return std::tuple(row.family, row.context, setting_of(row));
  };
  for (const std::vector<const Standings*>& races : group_by(main_races(data.races), setting_key)) {
    for (Fields& scaling : scaling_items(data, races)) scalings.push_back(std::move(scaling));
  }
  Items costs;
  for (const CostStudy& study : study_costs(data.results.rows)) {
    costs.push_back(cost_fields(data, study));
  }
  for (Items* sections : {&sweeps, &scalings, &costs}) open_first_sections(*sections);
  return {{"has_sweeps", !sweeps.empty()},     {"sweeps", sweeps},
          {"has_scalings", !scalings.empty()}, {"scalings", scalings},
          {"has_costs", !costs.empty()},       {"costs", costs}};
}

}  // namespace rasterbench::reports
