#include "reports/charts/results_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"
#include "reports/error.hpp"
#include "reports/results/curves.hpp"
#include "reports/results/groups.hpp"
#include "reports/results/learnable.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/label.hpp"
#include "reports/views/text.hpp"

// A study is the races that differ only in swept values. The parameter with the most values runs
// along x. The others' values, such as "cold", go into the curves' labels while the curves can
// still be told apart, and otherwise make a panel each.
namespace rasterbench::reports {
namespace {

constexpr std::size_t most_curves_in_a_panel = 6;
constexpr const char* speed_title = "Speed (million pixels a second)";

using IsShown = std::function<bool(const Row&)>;
using RaceList = std::vector<const Standings*>;

std::string axis_title(const std::string& parameter) {
  static const std::map<std::string, std::string> titles = {
      {"length", "Mean length (pixels)"},
      {"radius", "Mean radius (pixels)"},
      {"slope", "Slope (|dy/dx|)"},
      {"canvas", "Canvas (million pixels)"},
      {"threads", "Threads"},
      {"batch", "Primitives in the batch"},
      {"primitives", "Primitives in the batch"},
      {"colors", "Colours in the batch"},
      {"padding", "Padding (bytes a row)"}};
  const auto found = titles.find(parameter);
  return found == titles.end() ? parameter : found->second;
}

/// Its swept values but that of `axis`, such as ", cold, padding 64".
std::string variant_of(const Row& row, std::string_view axis = {}) {
  std::string text;
  for (const auto& [name, value] : row.params) {
    if (name == axis) continue;
    text += ", " + (std::holds_alternative<double>(value) ? name + " " : "") + to_string(value);
  }
  return text;
}

/// The same for the races of one study, whichever way its parameters are set.
auto study_of(const Standings* race) {
  const Row& row = race->shared();
  std::set<std::string> parameters;
  for (const auto& [name, value] : row.params) parameters.insert(name);
  const CanvasSize canvas = parameters.contains("canvas") ? CanvasSize{} : row.canvas;
  return std::tuple(row.family, row.workload, row.pixel_format, row.seed, row.context, canvas.width,
                    canvas.height, parameters);
}

/// A study's sweeps along the parameter that has the most values. None if it sweeps no number.
std::vector<RaceSeries> longest_series(const RaceList& study, std::span<const RaceSeries> all) {
  std::vector<RaceSeries> found;
  for (const RaceSeries& series : all) {
    const Standings* first = series.races.begin()->second;
    if (std::count(study.begin(), study.end(), first) > 0 &&
        first->shared().params.contains(series.axis))
      found.push_back(series);
  }
  if (found.empty()) return found;
  const std::string axis =
      std::max_element(found.begin(), found.end(), [](const auto& a, const auto& b) {
        return a.races.size() < b.races.size();
      })->axis;
  std::erase_if(found, [&axis](const RaceSeries& series) { return series.axis != axis; });
  return found;
}

class Figure {
 public:
  Figure(const Results& results, IsShown is_shown)
      : results_(results), is_shown_(std::move(is_shown)) {}

  void add_sweeps(std::span<const RaceSeries> sweeps) {
    const CurveChart joined = curves_of(sweeps, sweeps.size() > 1);
    if (sweeps.size() == 1 || joined.curves.size() > most_curves_in_a_panel ||
        !have_one_scale(sweeps)) {
      for (const RaceSeries& sweep : sweeps) {
        const Row& row = sweep.races.begin()->second->shared();
        add_curves(caption_of(row) + variant_of(row, sweep.axis), curves_of({&sweep, 1}, false));
      }
    } else {
      add_curves(caption_of(sweeps.front().races.begin()->second->shared()), joined);
    }
  }

  void add_bars(const RaceList& races) {
    const Row& shared = races.front()->shared();
    BarChart chart{.axis = speed_title};
    std::map<std::string, std::size_t> styles;
    for (const Standings* race : races) {
      std::vector<const Row*> others;
      others.reserve(race->entries.size());
      for (const Entry& entry : race->entries) others.push_back(&entry.row);
      for (const Entry& entry : race->entries) {
        const Row& row = entry.row;
        if (!shows(entry)) continue;
        const Estimate speed = megapixels_per_second(row, entry.figures->seconds);
        chart.bars.push_back(
            {label_of(row, others, races.size() > 1 ? variant_of(row) : "") + mark_of(row),
             speed.value,
             styles.emplace(row.kernel, styles.size() + 1).first->second,
             {{speed.low, speed.high}}});
      }
    }
    if (chart.bars.empty()) return;
    has_bars_ = true;
    chart.title = fitted(caption_of(shared) + (races.size() > 1 ? "" : variant_of(shared)));
    add(draw_part(chart));
  }

  std::string finish() && {
    if (height_ == 0) throw FileError("no selected row has a time and pixels to draw a figure of");
    if (has_curves_) add_line("Bands are 95% intervals. Speed is on a log scale.");
    if (has_bars_) add_line("Whiskers are 95% intervals.");
    if (has_mark_)
      add_line(learnable_mark(true) + " A batch small enough for a branch predictor to learn.");
    return svg_file(chart_width, height_, "Speeds in million pixels a second", body_);
  }

 private:
  [[nodiscard]] bool shows(const Entry& entry) const {
    const Row& row = entry.row;
    // A custom routine is never ranked, and has no other row to be set against.
    return entry.figures && row.pixels > 0 && (row.ranked || row.family == "custom") &&
           is_shown_(row);
  }

  std::string mark_of(const Row& row) {
    has_mark_ = has_mark_ || is_learnable(row);
    return learnable_mark(is_learnable(row));
  }

  static std::string label_of(const Row& row, std::span<const Row* const> others,
                              const std::string& variant) {
    return shorten(printable(case_label(row, others) + variant), 28);
  }

  static std::string fitted(const std::string& text) { return shorten(printable(text), 60); }

  [[nodiscard]] std::string caption_of(const Row& row) const {
    std::string text = row.workload + ", " + row.pixel_format;
    if (!row.params.contains("canvas"))
      text += fmt::format(", {}×{}", row.canvas.width, row.canvas.height);
    if (row.seed != 1) text += fmt::format(", seed {}", row.seed);
    if (results_.contexts.size() > 1) text += fmt::format(", machine {}", row.context + 1);
    // An input gives each of its families one name.
    return row.workload.starts_with(row.family) ? text : row.family + ": " + text;
  }

  /// The races of a sweep that have a speed to show.
  static std::map<double, const Standings*> points_of(RaceSeries sweep) {
    std::erase_if(sweep.races, [](const auto& point) { return !point.second->has_pixels(); });
    return std::move(sweep.races);
  }

  static bool have_one_scale(std::span<const RaceSeries> sweeps) {
    const auto first = points_of(sweeps.front());
    return std::all_of(sweeps.begin(), sweeps.end(), [&first](const RaceSeries& sweep) {
      const auto own = points_of(sweep);
      return std::equal(
          own.begin(), own.end(), first.begin(), first.end(), [](const auto& a, const auto& b) {
            return a.first == b.first &&
                   is_learnable(a.second->shared()) == is_learnable(b.second->shared());
          });
    });
  }

  /// False if the curve lacks a point. As in a ranking, a kernel that failed anywhere is out.
  bool add_speeds(const Curve& curve, const std::map<double, const Standings*>& points,
                  ChartCurve& drawn) const {
    for (const auto& [x, race] : points) {
      const auto found = curve.find(x);
      if (found == curve.end() || !shows(*found->second)) return false;
      const Estimate speed =
          megapixels_per_second(found->second->row, found->second->figures->seconds);
      drawn.ys.push_back(speed.value);
      drawn.band.push_back({speed.low, speed.high});
    }
    return true;
  }

  CurveChart curves_of(std::span<const RaceSeries> sweeps, bool names_variants) {
    const std::string& axis = sweeps.front().axis;
    const auto points = points_of(sweeps.front());
    if (points.size() < 2) return {};
    // Zero has no place on a logarithmic axis, so such a sweep's values are evenly spaced.
    const bool is_logarithmic = points.begin()->first > 0;
    CurveChart chart{{printable(axis_title(axis)), is_logarithmic}, {speed_title, true}};
    for (const auto& [x, race] : points) {
      chart.xs.push_back(is_logarithmic ? x : static_cast<double>(chart.xs.size()));
      chart.x_labels.push_back(tick_text(x) + mark_of(race->shared()));
    }
    for (const RaceSeries& sweep : sweeps) {
      std::vector<const Row*> others;
      others.reserve(sweep.curves.size());
      for (const Curve& curve : sweep.curves) others.push_back(&curve.begin()->second->row);
      for (const Curve& curve : sweep.curves) {
        Row row = curve.begin()->second->row;
        if (axis == threads_axis) row.threads = 1;
        ChartCurve drawn{
            label_of(row, axis == threads_axis ? std::span<const Row* const>() : others,
                     names_variants ? variant_of(row, axis) : ""),
            chart.curves.size() + 1};
        if (add_speeds(curve, points, drawn)) chart.curves.push_back(std::move(drawn));
      }
    }
    return chart;
  }

  void add_curves(const std::string& caption, const CurveChart& chart) {
    if (chart.curves.empty()) return;
    has_curves_ = true;
    add_line(fitted(caption));
    add(draw_part(chart));
  }

  void add_line(const std::string& text) { add({svg_text(2, 12, text), 20}); }

  void add(const SvgPart& part) {
    body_ += fmt::format("<g transform=\"translate(0 {:.0f})\">\n{}</g>\n", height_, part.body);
    height_ += part.height;
  }

  const Results& results_;
  IsShown is_shown_;
  std::string body_;
  double height_ = 0;
  bool has_curves_ = false;
  bool has_bars_ = false;
  bool has_mark_ = false;
};

}  // namespace

std::string format_svg(const Results& results, const IsShown& is_shown) {
  const std::vector<Standings> races = group_into_races(results.rows);
  const std::vector<RaceSeries> all_series = find_race_series(races);
  RaceList all;
  all.reserve(races.size());
  for (const Standings& race : races) all.push_back(&race);
  Figure figure(results, is_shown);
  for (const RaceList& study : group_by(all, study_of)) {
    const std::vector<RaceSeries> sweeps = longest_series(study, all_series);
    sweeps.empty() ? figure.add_bars(study) : figure.add_sweeps(sweeps);
  }
  return std::move(figure).finish();
}

}  // namespace rasterbench::reports
