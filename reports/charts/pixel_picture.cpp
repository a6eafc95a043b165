#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"

namespace rasterbench::reports {
namespace {

constexpr double small_font_size = 11;
constexpr std::string_view small_font = R"(font-size="11")";
constexpr double grid_gap = 12;
constexpr double text_line = 20;
constexpr std::string_view shape_colour = "#b3201a";

/// Where one grid lies on the page.
struct GridFrame {
  const PixelGrid* grid = nullptr;
  double left = 0;
  double top = 0;
  double side = 0;
  bool y_up = false;

  [[nodiscard]] double x_of(double x) const { return left + side * (x - grid->left + 0.5); }
  [[nodiscard]] double y_of(double y) const {
    const double rows = y - grid->top + 0.5;
    return top + side * (y_up ? grid->height - rows : rows);
  }
  [[nodiscard]] double width() const { return side * grid->width; }
  [[nodiscard]] double height() const { return side * grid->height; }
};

/// Digits are wider than most letters.
double number_width(std::string_view text) { return 1.15 * text_width(text, small_font_size); }

double side_of(const PixelPicture& picture) {
  double side = picture.pixel_side;
  for (const PixelGrid& grid : picture.grids) {
    for (const GridPixel& pixel : grid.pixels) {
      for (const std::string& label : {pixel.upper_label, pixel.lower_label}) {
        side = std::max(side, std::ceil(number_width(label)) + 6);
      }
    }
  }
  return side;
}

double widest_number(int first, int count) {
  return std::max(number_width(std::to_string(first)),
                  number_width(std::to_string(first + count - 1)));
}

std::string_view fill_of(PixelMark mark) {
  constexpr std::array fills = {"#9cc7e8", "#dde6ee", "#fbd9a8", "#bfe6d3", "#282c34", "#f0a640"};
  return fills.at(static_cast<std::size_t>(mark));
}

/// A pixel that only one of two kernels sets has a frame, and paint has a spot, for a print in
/// gray.
std::string draw_pixel(const GridFrame& frame, const GridPixel& pixel) {
  const double x = frame.x_of(pixel.x);
  const double y = frame.y_of(pixel.y);
  const double side = frame.side;
  std::string svg =
      fmt::format("<rect x=\"{0:.1f}\" y=\"{1:.1f}\" width=\"{2}\" height=\"{2}\" fill=\"{3}\"/>\n",
                  x - side / 2, y - side / 2, side, fill_of(pixel.mark));
  if (pixel.mark == PixelMark::paint) {
    svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\"/>\n", x, y, side / 7);
  }
  if (pixel.mark == PixelMark::only_first || pixel.mark == PixelMark::only_second) {
    svg += svg_path(
        fmt::format("M{0:.1f} {1:.1f}h{2}v{2}h-{2}z", x - side / 2 + 1, y - side / 2 + 1, side - 2),
        chart_ink,
        pixel.mark == PixelMark::only_first ? R"(stroke-width="2")"
                                            : R"(stroke-width="2" stroke-dasharray="4 3")");
  }
  return svg;
}

std::string draw_rules(const GridFrame& frame) {
  std::string path;
  for (int column = 0; column <= frame.grid->width; ++column) {
    path +=
        fmt::format("M{:.1f} {}v{}", frame.left + frame.side * column, frame.top, frame.height());
  }
  for (int row = 0; row <= frame.grid->height; ++row) {
    path += fmt::format("M{:.1f} {}h{}", frame.left, frame.top + frame.side * row, frame.width());
  }
  return svg_path(path, "#aab2bb", R"(stroke-width=".6")");
}

std::string draw_shape(const GridFrame& frame) {
  std::string path;
  const auto point = [&frame](double x, double y) {
    return fmt::format("{:.1f} {:.1f}", frame.x_of(x), frame.y_of(y));
  };
  if (const auto* line = std::get_if<TrueLine>(&frame.grid->shape)) {
    path = "M" + point(line->from.x, line->from.y) + "L" + point(line->to.x, line->to.y);
  } else if (const auto* ellipse = std::get_if<TrueEllipse>(&frame.grid->shape)) {
    const auto [x, y] = ellipse->center;
    const double a = ellipse->radius_x;
    const double b = ellipse->radius_y;
    // Four arcs, since one with a radius of 0 becomes a line, which a flat ellipse needs.
    const std::string arc =
        fmt::format("A{} {} 0 0 {} ", a * frame.side, b * frame.side, frame.y_up ? 0 : 1);
    path = "M" + point(x + a, y) + arc + point(x, y + b) + arc + point(x - a, y) + arc +
           point(x, y - b) + arc + point(x + a, y);
  }
  std::string svg = path.empty() ? "" : svg_path(path, shape_colour, R"(stroke-width="1.5")");
  for (const auto [x, y] : frame.grid->dots) {
    svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"2.5\"/>\n", frame.x_of(x),
                       frame.y_of(y));
  }
  return svg;
}

std::string draw_labels(const GridFrame& frame) {
  std::string svg;
  const double from_centre = frame.side / 2 - 9;
  for (const GridPixel& pixel : frame.grid->pixels) {
    const auto add = [&](const std::string& label, double shift) {
      if (label.empty()) return;
      // A patch under the label keeps the true shape from striking it out.
      svg += svg_path(
          fmt::format("M{:.1f} {:.1f}h{:.1f}", frame.x_of(pixel.x) - number_width(label) / 2,
                      frame.y_of(pixel.y) + shift, number_width(label)),
          fill_of(pixel.mark), R"(stroke-width="11" stroke-opacity=".8")");
      svg += svg_text(frame.x_of(pixel.x), frame.y_of(pixel.y) + shift, label, Anchor::middle,
                      small_font);
    };
    add(pixel.upper_label, -from_centre);
    add(pixel.lower_label, from_centre);
  }
  return svg;
}

/// Columns are numbered along the side where y is least, which is where the x axis would be.
std::string draw_numbers(const GridFrame& frame) {
  const PixelGrid& grid = *frame.grid;
  const auto every = static_cast<int>((widest_number(grid.left, grid.width) + 4) / frame.side) + 1;
  const double row = frame.y_up ? frame.top + frame.height() + 11 : frame.top - 10;
  std::string svg;
  for (int x = grid.left; x < grid.left + grid.width; x += every) {
    svg += svg_text(frame.x_of(x), row, std::to_string(x), Anchor::middle, small_font);
  }
  for (int y = grid.top; y < grid.top + grid.height; ++y) {
    svg += svg_text(frame.left - 6, frame.y_of(y), std::to_string(y), Anchor::end, small_font);
  }
  return svg;
}

}  // namespace

std::string draw_svg(const PixelPicture& picture, const std::string& about) {
  const double side = side_of(picture);
  const double numbers = picture.numbered ? text_line : 0;
  std::string svg;
  double left = 4;
  double bottom = 0;
  for (const PixelGrid& grid : picture.grids) {
    const double margin = picture.numbered ? widest_number(grid.top, grid.height) + 8 : 0;
    const GridFrame frame{&grid, left + margin, 28 + (picture.y_up ? 0 : numbers), side,
                          picture.y_up};
    svg += svg_text(left, 12, grid.title, Anchor::start, R"(font-weight="bold")");
    for (const GridPixel& pixel : grid.pixels) svg += draw_pixel(frame, pixel);
    svg += draw_rules(frame) + draw_shape(frame) + draw_labels(frame);
    if (picture.numbered) svg += draw_numbers(frame);
    left += std::max(margin + frame.width(), text_width(grid.title)) + grid_gap;
    bottom = std::max(bottom, 28 + numbers + frame.height());
  }
  double width = std::max(left - grid_gap + 4, chart_width);
  for (const std::string& line : picture.legend) {
    bottom += text_line;
    svg += svg_text(4, bottom - 4, line);
    width = std::max(width, text_width(line) + 8);
  }
  return svg_file(width, bottom + 8, about, svg);
}

}  // namespace rasterbench::reports
