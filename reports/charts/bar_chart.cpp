#include <fmt/format.h>

#include <algorithm>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"

namespace rasterbench::reports {
namespace {

constexpr double bars_top = 28;
constexpr double bar_spacing = 24;

std::string bar_text(const Bar& bar) {
  if (!bar.range) return format_value(bar.value);
  return fmt::format("{:.2f}–{:.2f}", bar.range->least, bar.range->most);
}

double reach_of(const Bar& bar) { return bar.range ? bar.range->most : bar.value; }

}  // namespace

std::string draw_svg(const BarChart& chart, const std::string& about) {
  double left = 0;
  double text_room = 0;
  double most = chart.marks_one ? 1 : 0;
  for (const Bar& bar : chart.bars) {
    left = std::max(left, std::min(text_width(bar.label) + 10, chart_width / 2));
    text_room = std::max(text_room, text_width(bar_text(bar)) + 10);
    most = std::max(most, reach_of(bar));
  }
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
    svg += svg_text(std::max(left + scale * reach_of(bar), one) + 6, y, bar_text(bar));
  }
  svg += svg_path(fmt::format("M{:.1f} {}V{}", left, bars_top, bottom), chart_ink);
  if (chart.marks_one) {
    svg += svg_path(fmt::format("M{:.1f} {}V{}", one, bars_top, bottom + 4), chart_ink,
                    R"(stroke-dasharray="3 3")");
    svg += svg_text(one, bottom + 14, "1: a tie", Anchor::middle);
    bottom += 20;
  }
  return svg_file(chart_width, bottom + 6, about, svg);
}

}  // namespace rasterbench::reports
