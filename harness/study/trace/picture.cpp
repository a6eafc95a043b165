#include "harness/study/trace/picture.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/study/trace/marks.hpp"
#include "harness/study/trace/numbers.hpp"
#include "harness/study/trace/views.hpp"
#include "kernels/families/conic/conic.hpp"
#include "kernels/families/line/walk.hpp"
#include "rasterbench/error.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// Room for two labels and the true shape between them.
constexpr int traced_pixel_side = 48;

reports::GridPoint grid_point(Point pixel) {
  return {static_cast<double>(pixel.x), static_cast<double>(pixel.y)};
}

/// Why a kernel chose a pixel: its decision value, or else the coordinate that it had to round.
std::string step_label(const TraceStep& step, bool rounds_x) {
  if (step.is_start()) return "start";
  if (step.decision) return full_number(*step.decision);
  if (!step.position) return {};
  const double coordinate = rounds_x ? step.position->x : step.position->y;
  // A near tie would be spelled out in full, and widen every pixel. Its side is what matters.
  const double tie = std::floor(coordinate) + 0.5;
  if (coordinate != tie && std::abs(coordinate - tie) < 1e-4) {
    return fmt::format("{}{}", coordinate < tie ? '<' : '>', full_number(tie));
  }
  return short_coordinate(coordinate);
}

reports::PixelMark mark_of(const GridMark& mark, bool compares) {
  using enum reports::PixelMark;
  if (compares && mark.written_by[0] != mark.written_by[1]) {
    return mark.written_by[0] ? only_first : only_second;
  }
  return mark.on_path() ? set : mirrored;
}

/// What one kernel writes in a pixel. A letter shows that the other kernel does not set it.
std::string pixel_label(const GridMark& mark, std::size_t side, bool differs, bool rounds_x) {
  const std::vector<TraceStep>& steps = mark.steps.at(side);
  std::string label = steps.empty() ? "" : step_label(steps.front(), rounds_x);
  if (!steps.empty() && steps.front().has_drifted()) label += '*';
  if (!differs || !mark.written_by.at(side)) return label;
  const std::string letter = side == 0 ? "A" : "B";
  return label.empty() ? letter : letter + ": " + label;
}

reports::PixelGrid grid_of(const TraceSubject& subject, const GridMarks& marks,
                           bool only_differences) {
  const kernels::Batch& primitive = subject.primitive.batch();
  kernels::Rect box = marks.box;
  bool rounds_x = false;
  if (primitive.holds<Line>()) {
    const Line& line = primitive.as<Line>().front();
    rounds_x = kernels::whole_walk(line).steep;
    // A DDA's pixels may miss the line's ends.
    box = box.including(line.from.x, line.from.y).including(line.to.x, line.to.y);
  }
  reports::PixelGrid grid{subject.scene_line(), box.left, box.top, box.width(), box.height()};
  add_true_shape(grid, primitive);
  for (const auto& [place, mark] : marks.pixels) {
    reports::GridPixel& pixel = grid.pixels.emplace_back(
        reports::GridPixel{place.first, place.second, mark_of(mark, subject.compares())});
    const bool differs = subject.compares() && mark.written_by[0] != mark.written_by[1];
    if (only_differences && !differs) continue;
    for (std::size_t side = 0; side < subject.kernels.size(); ++side) {
      (side == 0 ? pixel.upper_label : pixel.lower_label) =
          pixel_label(mark, side, differs, rounds_x);
      for (const TraceStep& step : mark.steps.at(side)) {
        if (step.position) grid.dots.push_back({step.position->x, step.position->y});
      }
    }
  }
  return grid;
}

/// Such as "bresenham's decision value".
std::string label_meaning(const TraceSubject& subject, const GridMarks& marks, std::size_t side) {
  bool rounds = false;
  for (const auto& pixel : marks.pixels) {
    for (const TraceStep& step : pixel.second.steps.at(side)) rounds = rounds || step.position;
  }
  return fmt::format("{}'s {}", subject.kernels[side]->name,
                     rounds ? "coordinate before rounding, at the dot" : "decision value");
}

/// Empty unless round-off has moved a pixel.
std::string drift_legend(const GridMarks& marks) {
  constexpr std::size_t most_named = 3;
  std::vector<std::string> moves;
  for (const auto& [place, mark] : marks.pixels) {
    for (const std::vector<TraceStep>& steps : mark.steps) {
      if (steps.empty() || !steps.front().has_drifted()) continue;
      const Point exact = steps.front().exact.value().pixel;
      moves.push_back(fmt::format("({}, {})", exact.x, exact.y));
    }
  }
  if (moves.empty()) return {};
  return "* Round-off. " +
         (moves.size() > most_named
              ? "Exact arithmetic sets another pixel."
              : "Exact arithmetic sets " + reports::format_list(moves) + " instead.");
}

std::vector<std::string> picture_legend(const TraceSubject& subject, const GridMarks& marks,
                                        bool y_up) {
  std::vector<std::string> legend;
  if (subject.compares()) {
    legend = {"Upper number: " + label_meaning(subject, marks, 0) + ".",
              "Lower number: " + label_meaning(subject, marks, 1) + ".",
              fmt::format("Framed pixels: A is set by {} alone, and B by {} alone.",
                          subject.kernels[0]->name, subject.kernels[1]->name)};
  } else {
    legend = {"In each pixel: " + label_meaning(subject, marks, 0) + "."};
  }
  if (std::string drift = drift_legend(marks); !drift.empty()) legend.push_back(std::move(drift));
  if (marks.has_mirrors()) legend.emplace_back("Pale pixels are mirrored.");
  legend.push_back(fmt::format("The true {} is drawn over the pixels. y grows {}.",
                               subject.primitive.family().name, y_up ? "upward" : "downward"));
  return legend;
}

}  // namespace

void add_true_shape(reports::PixelGrid& grid, const kernels::Batch& primitive) {
  const auto add_conic = [&grid](const kernels::Conic& conic) {
    grid.shape = reports::TrueEllipse{grid_point(conic.center), static_cast<double>(conic.a),
                                      static_cast<double>(conic.b)};
  };
  if (primitive.holds<Circle>()) add_conic(kernels::conic_of(primitive.as<Circle>().front()));
  if (primitive.holds<Ellipse>()) add_conic(kernels::conic_of(primitive.as<Ellipse>().front()));
  if (primitive.holds<Line>()) {
    const Line& line = primitive.as<Line>().front();
    grid.shape = reports::TrueLine{grid_point(line.from), grid_point(line.to)};
  }
}

void refuse_picture(const std::string& shape) {
  throw Error(fmt::format(
      "--format svg draws shapes of up to {} pixels a side, and '{}' is larger. The other "
      "formats take any size",
      reports::format_count(largest_picture_side), shape));
}

void write_trace_svg(const TraceSubject& subject, const TraceOutput& output) {
  const std::optional<GridMarks> marks = grid_marks(subject, largest_picture_side);
  if (!marks) refuse_picture(subject.scene_line());
  const reports::PixelPicture picture{.grids = {grid_of(subject, *marks, output.only_differences)},
                                      .pixel_side = traced_pixel_side,
                                      .numbered = true,
                                      .y_up = output.y_up,
                                      .legend = picture_legend(subject, *marks, output.y_up)};
  output.write(reports::draw_svg(picture, "The pixels of " + subject.scene_line()));
}

}  // namespace rasterbench::harness
