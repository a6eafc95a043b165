#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// Charts as SVG: they need no script, and go into a paper as they are. None relies on colour. A
// curve has its own dashes, marker and label, and a bar has its value beside it.
namespace rasterbench::reports {

struct Axis {
  std::string title{};
  bool logarithmic = false;  ///< Its values are then above zero.
};

struct ChartRange {
  double least = 0;
  double most = 0;
};

struct ChartCurve {
  std::string label{};
  std::size_t style = 0;           ///< Picks the colour, the dashes and the marker.
  std::vector<double> ys{};        ///< One for each of the chart's `xs`.
  std::vector<ChartRange> band{};  ///< The same, or none.
};

struct CurveChart {
  Axis x{};
  Axis y{};
  std::vector<double> xs{};  ///< Rising, and at least two.
  std::vector<ChartCurve> curves{};
  std::vector<std::string> x_labels{};  ///< If there are any, each of `xs` has a tick with one.
};

struct Bar {
  std::string label{};
  double value = 0;  ///< Not negative.
  std::size_t style = 0;
  std::optional<ChartRange> range{};  ///< Drawn as a whisker.
};

struct BarChart {
  std::string title{};  ///< What the values are.
  std::vector<Bar> bars{};
  bool marks_one = false;  ///< The values are speed ratios, so 1 is a tie.
  /// The title of a scale under the bars. Without one, a range is written in place of its value.
  std::string axis{};
};

enum class PixelMark : std::uint8_t { set, mirrored, only_first, only_second, wall, paint };

struct GridPixel {
  int x = 0;
  int y = 0;
  PixelMark mark = PixelMark::set;
  std::string upper_label{};
  std::string lower_label{};
};

/// In a pixel grid, whole numbers are the centres of pixels.
struct GridPoint {
  double x = 0;
  double y = 0;
};

struct TrueLine {
  GridPoint from{};
  GridPoint to{};
};

struct TrueEllipse {
  GridPoint center{};
  double radius_x = 0;
  double radius_y = 0;
};

/// The pixels from (left, top), magnified, with the shape that they stand for drawn over them.
struct PixelGrid {
  std::string title{};
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  std::vector<GridPixel> pixels{};
  std::variant<std::monostate, TrueLine, TrueEllipse> shape{};
  std::vector<GridPoint> dots{};
};

struct PixelPicture {
  std::vector<PixelGrid> grids{};  ///< Side by side.
  int pixel_side = 12;             ///< It grows if a label needs more room.
  bool numbered = false;           ///< Rows and columns have their coordinates.
  bool y_up = false;
  std::vector<std::string> legend{};
};

using Chart = std::variant<CurveChart, BarChart, PixelPicture>;

/// Elements for the top of an SVG file.
struct SvgPart {
  std::string body{};
  double height = 0;
};

SvgPart draw_part(const CurveChart& chart);
SvgPart draw_part(const BarChart& chart);

/// A whole SVG file, which may also stand inside HTML. `about` is for those who cannot see it.
std::string draw_svg(const CurveChart& chart, const std::string& about);
std::string draw_svg(const BarChart& chart, const std::string& about);
std::string draw_svg(const PixelPicture& picture, const std::string& about);

inline std::string draw_chart(const Chart& chart, const std::string& about) {
  return std::visit([&about](const auto& kind) { return draw_svg(kind, about); }, chart);
}

}  // namespace rasterbench::reports
