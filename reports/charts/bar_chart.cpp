#include <fmt/format.h>

#include <algorithm>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"

namespace rasterbench::reports {
namespace {

constexpr double bars_top = 28;
constexpr double bar_spacing = 24;

std::string bar_text(const Bar& bar, const BarChart& chart) {
  if (!bar.range || !chart.axis.empty()) return format_value(bar.value);
  return fmt::format("{:.2f}–{:.2f}", bar.range->least, bar.range->most);
}

double reach_of(const Bar& bar) { return bar.range ? bar.range->most : bar.value; }

std::string draw_scale(const std::string& title, const std::vector<double>& ticks, double left,
                       double scale, double y) {
  const double right = left + scale * ticks.back();
  std::string svg = svg_path(fmt::format("M{:.1f} {}H{:.1f}", left, y, right), chart_ink);
  for (const double tick : ticks) {
    svg += svg_path(fmt::format("M{:.1f} {}v5", left + scale * tick, y), chart_ink);
    svg += svg_text(left + scale * tick, y + 16, tick_text(tick), Anchor::middle);
  }
  return svg + svg_text((left + right) / 2, y + 36, title, Anchor::middle);
}

}  // namespace

SvgPart draw_part(const BarChart& chart) {
  double left = 0;
  double text_room = 0;
  double most = chart.marks_one ? 1 : 0;
  for (const Bar& bar : chart.bars) {
    left = std::max(left, std::min(text_width(bar.label) + 10, chart_width / 2));
    text_room = std::max(text_room, text_width(bar_text(bar, chart)) + 10);
    most = std::max(most, reach_of(bar));
  }
  const std::vector<double> ticks = linear_ticks(most);
  if (!chart.axis.empty()) most = ticks.back();
  const double scale = most > 0 ? (chart_width - left - text_room) / most : 0;
  const double one = left + (chart.marks_one ? scale : 0);

  std::string svg = svg_text(2, 12, chart.title, Anchor::start, R"(font-weight="bold")");
  double bottom = bars_top;
  for (const Bar& bar : chart.bars) {
    const double y = bottom + bar_spacing / 2;
    bottom += bar_spacing;
    svg += svg_text(left - 8, y, bar.label, Anchor::end);
    svg += svg_path(fmt::format("M{:.1f} {}h{:.1f}", left, y, scale * bar.value),
                    style_colour(bar.style), R"(stroke-width="16" stroke-opacity=".6")");
    if (bar.range) {
      svg += svg_path(fmt::format("M{:.1f} {}v8m0-4H{:.1f}m0-4v8", left + scale * bar.range->least,
                                  y - 4, left + scale * bar.range->most),
                      chart_ink);
    }
    svg += svg_text(std::max(left + scale * reach_of(bar), one) + 6, y, bar_text(bar, chart));
  }
  svg += svg_path(fmt::format("M{:.1f} {}V{}", left, bars_top, bottom), chart_ink);
  if (chart.marks_one) {
    svg += svg_path(fmt::format("M{:.1f} {}V{}", one, bars_top, bottom + 4), chart_ink,
                    R"(stroke-dasharray="3 3")");
    svg += svg_text(one, bottom + 14, "1: a tie", Anchor::middle);
    bottom += 20;
  }
  if (!chart.axis.empty()) {
    svg += draw_scale(chart.axis, ticks, left, scale, bottom);
    bottom += 44;
  }
  return {svg, bottom + 6};
}

std::string draw_svg(const BarChart& chart, const std::string& about) {
  const SvgPart part = draw_part(chart);
  return svg_file(chart_width, part.height, about, part.body);
}

}  // namespace rasterbench::reports
