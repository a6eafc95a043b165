#include "reports/charts/svg.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "reports/views/escape.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {

std::string svg_text(double x, double y, std::string_view text, Anchor anchor,
                     std::string_view attributes) {
  constexpr std::array anchors = {"", R"( text-anchor="middle")", R"( text-anchor="end")"};
  // Some converters ignore dominant-baseline, so the text is moved down by hand.
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" dy=\".35em\"{}{}{}>{}</text>\n", x, y,
                     anchors.at(static_cast<std::size_t>(anchor)), attributes.empty() ? "" : " ",
                     attributes, escape_markup(text));
}

std::string svg_path(std::string_view path, std::string_view stroke, std::string_view attributes) {
  return fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"{}\"{}{}/>\n", path, stroke,
                     attributes.empty() ? "" : " ", attributes);
}

std::string svg_file(double width, double height, std::string_view about, std::string_view body) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{0:.0f}" height="{1:.0f}" )"
      R"(viewBox="0 0 {0:.0f} {1:.0f}" font-family="Helvetica, Arial, sans-serif" )"
      R"(font-size="{2}" fill="{3}">)"
      "\n<title>{4}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{5}</svg>\n",
      width, height, chart_font_size, chart_ink, escape_markup(about), body);
}

double text_width(std::string_view text, double font_size) {
  return 0.56 * font_size * static_cast<double>(display_width(printable(text)));
}

std::string_view style_colour(std::size_t style) {
  // These stay apart under the common kinds of colour blindness, and are dark enough for text.
  constexpr std::array colours = {"#59626d", "#0072b2", "#c25400", "#00805c", "#a8467f", "#8a6a00"};
  return colours.at(style % colours.size());
}

std::string format_value(double value) {
  const bool is_whole = value >= 0 && value < 0x1p53 && std::trunc(value) == value;
  return is_whole ? format_count(static_cast<std::uint64_t>(value)) : format_figure(value);
}

std::string tick_text(double tick) {
  return std::trunc(tick) == tick ? format_value(tick) : fmt::format("{:.3g}", tick);
}

std::vector<double> linear_ticks(double most) {
  if (most <= 0) return {0, 1};
  const double decade = std::pow(10, std::floor(std::log10(most / 5)));
  double step = decade;
  for (const double multiple : {2, 5, 10}) {
    if (most > 5 * step) step = multiple * decade;
  }
  std::vector<double> ticks = {0};
  while (ticks.back() < most * (1 - 1e-9))
    ticks.push_back(step * static_cast<double>(ticks.size()));
  return ticks;
}

}  // namespace rasterbench::reports
