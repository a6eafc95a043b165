#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"

namespace rasterbench::reports {
namespace {

constexpr double least_plot_left = 42;
constexpr double plot_top = 36;
constexpr double least_plot_height = 214;
constexpr double label_spacing = 16;
constexpr double leader_length = 18;
/// With more points than this, the x axis has round ticks and not one for each point.
constexpr std::size_t most_ticked_points = 7;

/// From an axis's values to the page.
struct Scale {
  std::vector<double> ticks;
  bool logarithmic = false;
  double start = 0;
  double end = 0;

  [[nodiscard]] double place(double value) const {
    const auto straight = [this](double v) { return logarithmic ? std::log(v) : v; };
    const double first = straight(ticks.front());
    return start + (end - start) * (straight(value) - first) / (straight(ticks.back()) - first);
  }
};

/// Ones, twos and fives, from `least` or below to above `most`.
std::vector<double> logarithmic_ticks(double least, double most) {
  std::vector<double> ticks;
  for (auto power = static_cast<int>(std::floor(std::log10(least))) - 1;; ++power) {
    for (const double multiple : {1, 2, 5}) {
      const double tick = multiple * std::pow(10, power);
      if (tick <= least) ticks.clear();
      ticks.push_back(tick);
      if (tick > most) return ticks;
    }
  }
}

Scale y_scale_of(const CurveChart& chart) {
  std::vector<double> ys;
  for (const ChartCurve& curve : chart.curves) {
    ys.insert(ys.end(), curve.ys.begin(), curve.ys.end());
    for (const ChartRange& range : curve.band) ys.insert(ys.end(), {range.least, range.most});
  }
  const double labels_height = label_spacing * static_cast<double>(chart.curves.size());
  const auto [least, most] = std::minmax_element(ys.begin(), ys.end());
  return {chart.y.logarithmic ? logarithmic_ticks(*least, *most) : linear_ticks(*most),
          chart.y.logarithmic, plot_top + std::max(least_plot_height, labels_height), plot_top};
}

Scale x_scale_of(const CurveChart& chart, const Scale& y) {
  const double left = std::max(least_plot_left, text_width(tick_text(y.ticks.back())) + 10);
  double widest = 0;
  for (const ChartCurve& curve : chart.curves) widest = std::max(widest, text_width(curve.label));
  const bool ticks_points =
      chart.x.logarithmic || !chart.x_labels.empty() || chart.xs.size() <= most_ticked_points;
  return {ticks_points ? chart.xs : linear_ticks(chart.xs.back()), chart.x.logarithmic, left,
          std::max(chart_width / 2, chart_width - widest - leader_length - 10)};
}

std::string draw_axes(const CurveChart& chart, const Scale& x, const Scale& y) {
  std::string svg = svg_text(2, 12, chart.y.title, Anchor::start, R"(font-weight="bold")");
  for (const double tick : y.ticks) {
    svg += svg_path(fmt::format("M{} {:.1f}H{:.1f}", x.start, y.place(tick), x.end), chart_rule);
    svg += svg_text(x.start - 8, y.place(tick), tick_text(tick), Anchor::end);
  }
  svg += svg_path(fmt::format("M{} {}H{:.1f}", x.start, y.start, x.end), chart_ink);
  double free_from = 0;
  for (std::size_t i = 0; i < x.ticks.size(); ++i) {
    const double place = x.place(x.ticks[i]);
    svg += svg_path(fmt::format("M{:.1f} {}v5", place, y.start), chart_ink);
    const std::string label = chart.x_labels.empty() ? tick_text(x.ticks[i]) : chart.x_labels.at(i);
    if (place - text_width(label) / 2 < free_from) continue;
    svg += svg_text(place, y.start + 16, label, Anchor::middle);
    free_from = place + text_width(label) / 2;
  }
  return svg + svg_text((x.start + x.end) / 2, y.start + 36, chart.x.title, Anchor::middle);
}

std::string draw_band(const CurveChart& chart, const ChartCurve& curve, const Scale& x,
                      const Scale& y) {
  if (curve.band.empty()) return "";
  std::string upper;
  std::string lower;
  for (std::size_t i = 0; i < chart.xs.size(); ++i) {
    const auto corner = [&](double value) {
      return fmt::format("{:.1f},{:.1f} ", x.place(chart.xs[i]), y.place(value));
    };
    upper += corner(curve.band.at(i).most);
    lower.insert(0, corner(curve.band.at(i).least));
  }
  return fmt::format("<polygon points=\"{}{}\" fill=\"{}\" fill-opacity=\".18\"/>\n", upper, lower,
                     style_colour(curve.style));
}

std::string draw_curve(const CurveChart& chart, const ChartCurve& curve, const Scale& x,
                       const Scale& y) {
  constexpr std::array dashes = {"1 3", "none", "8 4", "3 3", "10 3 2 3", "5 5"};
  // Each is drawn from its centre: a cross, a disc, a square, two triangles and a diamond.
  constexpr std::array markers = {"m-4-1h3v-3h2v3h3v2h-3v3h-2v-3h-3z",
                                  "m-4 0a4 4 0 0 0 8 0a4 4 0 0 0-8 0z",
                                  "m-3.5-3.5h7v7h-7z",
                                  "m0-5l4.5 8h-9z",
                                  "m0 5l4.5-8h-9z",
                                  "m0-5l4.5 5l-4.5 5l-4.5-5z"};
  std::string line;
  std::string points;
  for (std::size_t i = 0; i < chart.xs.size(); ++i) {
    const std::string at =
        fmt::format("{:.1f} {:.1f}", x.place(chart.xs[i]), y.place(curve.ys.at(i)));
    line += (i == 0 ? "M" : "L") + at;
    points += "M" + at + markers.at(curve.style % markers.size());
  }
  const std::string_view colour = style_colour(curve.style);
  return svg_path(line, colour,
                  fmt::format(R"(stroke-width="2" stroke-dasharray="{}")",
                              dashes.at(curve.style % dashes.size()))) +
         fmt::format("<path d=\"{}\" fill=\"{}\"/>\n", points, colour);
}

/// Each label stands by its curve's end, as near as the others let it.
std::string label_curves(const CurveChart& chart, const Scale& x, const Scale& y) {
  std::vector<const ChartCurve*> order;
  order.reserve(chart.curves.size());
  for (const ChartCurve& curve : chart.curves) order.push_back(&curve);
  std::stable_sort(order.begin(), order.end(), [](const ChartCurve* a, const ChartCurve* b) {
    return a->ys.back() < b->ys.back();
  });
  std::string svg;
  double lowest_free = y.start - label_spacing / 2;
  double highest = y.end + label_spacing * static_cast<double>(order.size() - 1);
  for (const ChartCurve* curve : order) {
    const double end = y.place(curve->ys.back());
    const double place = std::min(std::max(end, highest), lowest_free);
    lowest_free = place - label_spacing;
    highest -= label_spacing;
    const std::string_view colour = style_colour(curve->style);
    svg += svg_path(fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", x.place(chart.xs.back()) + 6, end,
                                x.end + leader_length - 3, place),
                    colour);
    svg += svg_text(x.end + leader_length, place, curve->label, Anchor::start,
                    fmt::format(R"(fill="{}")", colour));
  }
  return svg;
}

}  // namespace

SvgPart draw_part(const CurveChart& chart) {
  const Scale y = y_scale_of(chart);
  const Scale x = x_scale_of(chart, y);
  std::string svg = draw_axes(chart, x, y);
  for (const ChartCurve& curve : chart.curves) svg += draw_band(chart, curve, x, y);
  for (const ChartCurve& curve : chart.curves) svg += draw_curve(chart, curve, x, y);
  return {svg + label_curves(chart, x, y), y.start + 48};
}

std::string draw_svg(const CurveChart& chart, const std::string& about) {
  const SvgPart part = draw_part(chart);
  return svg_file(chart_width, part.height, about, part.body);
}

}  // namespace rasterbench::reports
