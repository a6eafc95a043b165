#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "harness/study/claims/cases.hpp"
#include "harness/study/claims/comparisons.hpp"
#include "harness/study/claims/experiments.hpp"
#include "harness/study/claims/line_errors.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "harness/study/trace/picture.hpp"
#include "reports/views/text.hpp"

// The claims about which pixels are set, and how often.
namespace rasterbench::harness {
namespace {

using kernels::Kernel;
using reports::Claim;
using reports::format_count;

using PixelSet = std::set<std::pair<int, int>>;

PixelSet distinct(std::span<const Point> writes) {
  PixelSet pixels;
  for (const auto [x, y] : writes) pixels.emplace(x, y);
  return pixels;
}

/// DDA as it is first introduced: x goes up by 1 and y by m. It is no kernel, as it cannot keep any
/// promise on a steep line.
std::vector<Point> pixels_of_slope_form(const Line& line) {
  const float m =
      static_cast<float>(line.to.y - line.from.y) / static_cast<float>(line.to.x - line.from.x);
  std::vector<Point> pixels;
  auto y = static_cast<float>(line.from.y);
  for (int x = line.from.x; x <= line.to.x; ++x, y += m) {
    pixels.push_back({x, static_cast<int>(std::lround(y))});
  }
  return pixels;
}

/// The part `box` of the plane, with `writes` and the true shape.
template <kernels::FamilyMember P>
reports::PixelGrid grid_of_writes(std::string title, const kernels::Rect& box,
                                  std::span<const Point> writes, const P& primitive) {
  reports::PixelGrid grid{std::move(title), box.left, box.top, box.width(), box.height()};
  for (const auto& [x, y] : distinct(writes)) {
    if (box.contains(x, y)) grid.pixels.push_back({x, y});
  }
  add_true_shape(grid, kernels::Batch(std::span(&primitive, 1)));
  return grid;
}

struct WriteCount {
  std::uint64_t writes = 0;
  std::uint64_t repeats = 0;

  [[nodiscard]] double percent() const {
    return 100 * static_cast<double>(repeats) / static_cast<double>(writes);
  }
};

template <kernels::FamilyMember P>
WriteCount count_writes(const Kernel& kernel, const std::vector<P>& primitives) {
  WriteCount count;
  for (const P& primitive : primitives) {
    const std::vector<Point> writes = pixels_of(kernel, primitive);
    count.writes += writes.size();
    count.repeats += writes.size() - distinct(writes).size();
  }
  return count;
}

std::vector<Circle> circles_of_radius(int least, int most) {
  std::vector<Circle> circles;
  for (int radius = least; radius <= most; ++radius) circles.push_back({{0, 0}, radius});
  return circles;
}

/// Whether the path stays on a pixel for two steps, which a trace shows as two equal rows.
bool dwells(const Kernel& kernel, const Circle& circle) {
  std::vector<Point> path;
  for_each_step(kernel, kernels::Batch(std::span(&circle, 1)),
                [&path](const TraceStep& step) { path.push_back(step.pixel); });
  return std::adjacent_find(path.begin(), path.end()) != path.end();
}

struct CircleErrors {
  double squared_distances = 0;
  double worst_distance = 0;
  std::uint64_t pixels = 0;
  std::uint64_t loose_ends = 0;  ///< Pixels with fewer than two neighbours: a gap has two.

  [[nodiscard]] double rms_distance() const {
    return std::sqrt(squared_distances / static_cast<double>(pixels));
  }
};

/// The circles are centred on the origin.
CircleErrors measure_circles(const Kernel& kernel, std::span<const Circle> circles) {
  CircleErrors errors;
  for (const Circle& circle : circles) {
    const PixelSet pixels = distinct(pixels_of(kernel, circle));
    errors.pixels += pixels.size();
    for (const auto& [x, y] : pixels) {
      const double distance = std::abs(std::hypot(x, y) - circle.radius);
      errors.squared_distances += distance * distance;
      errors.worst_distance = std::max(errors.worst_distance, distance);
      std::size_t in_block = 0;
      for (int i = 0; i < 9; ++i) in_block += pixels.count({x + i % 3 - 1, y + i / 3 - 1});
      if (in_block < 3) ++errors.loose_ends;
    }
  }
  return errors;
}

reports::Exhibit circle_exhibit(const Kernel& dda, const Kernel& midpoint, const Circle& circle) {
  const int reach = circle.radius + 1;
  const kernels::Rect box{-reach, -reach, reach + 1, reach + 1};
  return {
      fmt::format("Both circles of radius {}, with the true one over them.", circle.radius),
      reports::PixelPicture{{grid_of_writes("DDA", box, pixels_of(dda, circle), circle),
                             grid_of_writes("midpoint", box, pixels_of(midpoint, circle), circle)},
                            std::max(220 / box.width(), 2)}};
}

}  // namespace

Claim try_dda_vertical(const Evidence& evidence) {
  constexpr int length = 8;
  const Line line{{3, 0}, {3, length}};
  const auto pixels_on_line = [&line](const std::vector<Point>& writes) {
    const PixelSet pixels = distinct(writes);
    int hits = 0;
    for (int y = 0; y <= length; ++y) hits += static_cast<int>(pixels.count({line.from.x, y}));
    return hits;
  };
  const std::vector<Point> slope_form = pixels_of_slope_form(line);
  const std::vector<Point> step_form = pixels_of(evidence.kernel("line", "dda"), line);
  const int by_slope = pixels_on_line(slope_form);
  const int by_steps = pixels_on_line(step_form);
  Claim claim{.figures = {{"the line", length + 1, "pixels"},
                          {"set by the slope form", static_cast<double>(by_slope), "pixels"},
                          {"set by dda", static_cast<double>(by_steps), "pixels"}},
              .trace = trace_command(line, "--kernel dda")};
  CountedCases cases;
  cases.add("of the form that steps x and adds m = dy/dx", by_slope <= length);
  cases.add("of dda, which takes max(|dx|, |dy|) steps", by_steps <= length);
  cases.conclude(
      claim, fmt::format("of a vertical line's {} pixels, the slope form sets {} and dda sets {}",
                         length + 1, by_slope, by_steps));
  claim.answer = fmt::format(
      "Of a vertical line's {} pixels, a DDA that always steps x sets {}. One that steps along the "
      "longer axis sets {}.",
      length + 1, by_slope, by_steps);
  const kernels::Rect box{-2, 0, 9, length + 1};
  claim.exhibit = {
      "The pixels that each form sets, with the true line over them.",
      reports::PixelPicture{{grid_of_writes("always steps x", box, slope_form, line),
                             grid_of_writes("steps the longer axis", box, step_form, line)},
                            20}};
  return claim;
}

Claim try_no_duplicates(const Evidence& evidence) {
  const std::vector<Line> lines = lines_from_origin(32);
  const std::vector<Circle> circles = circles_of_radius(1, 64);
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  reports::BarChart chart{"Writes that repeat a pixel, in percent"};
  const auto count = [&](std::string_view family, std::string_view name, const auto& primitives) {
    const WriteCount counted = count_writes(evidence.kernel(family, name), primitives);
    cases.add(fmt::format("of {}/{}", family, name), counted.repeats == 0);
    findings.push_back(fmt::format("{} of {} in {}/{}", format_count(counted.repeats),
                                   format_count(counted.writes), family, name));
    claim.figures.push_back({fmt::format("{}/{} repeats", family, name), counted.percent(), "%"});
    chart.bars.push_back({fmt::format("{} {}s", name == "dda" ? "DDA" : "Bresenham", family),
                          counted.percent(), line_loop(name).style});
  };
  for (const char* name : {"dda", "bresenham"}) count("line", name, lines);
  for (const char* name : {"dda", "bresenham"}) count("circle", name, circles);
  cases.conclude(
      claim,
      fmt::format(
          "over {} lines and {} circles, whose octants meet, the writes that repeat a pixel are {}",
          format_count(lines.size()), circles.size(), fmt::join(findings, "; ")));
  const auto repeats = [&chart](std::size_t first) -> std::string {
    const double dda = chart.bars[first].value;
    const double bresenham = chart.bars[first + 1].value;
    if (dda + bresenham == 0) return "neither plots a pixel twice";
    return fmt::format("{:.2g}% of DDA's writes repeat a pixel, and {:.2g}% of Bresenham's", dda,
                       bresenham);
  };
  claim.answer = fmt::format("On lines, {}. On circles, {}.", repeats(0), repeats(2));
  claim.exhibit = {
      "A circle is drawn as eight octants, which meet. The DDA may also stay on a pixel for two "
      "steps.",
      chart};
  const auto dwelling = std::find_if(circles.begin(), circles.end(), [&](const Circle& circle) {
    return dwells(evidence.kernel("circle", "dda"), circle);
  });
  if (dwelling != circles.end()) {
    claim.trace = fmt::format("rasterbench trace circle 0 0 {} --kernel dda", dwelling->radius);
  }
  return claim;
}

Claim try_even_density(const Evidence& evidence) {
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  std::vector<std::string> answers;
  reports::CurveChart chart{{"Angle in degrees"}, {"Pixels for each unit of length"}};
  for (int degrees = 0; degrees <= 90; degrees += 15) chart.xs.push_back(degrees);
  for (const char* name : {"bresenham", "dda"}) {
    chart.curves.push_back({line_loop(name).label(), line_loop(name).style});
    std::set<std::pair<double, int>> by_density;
    for (int degrees = 0; degrees <= 90; degrees += 15) {
      const auto line_of = [angle = degrees * std::numbers::pi / 180](double length) {
        return Line{{0, 0},
                    {static_cast<int>(std::lround(length * std::cos(angle))),
                     static_cast<int>(std::lround(length * std::sin(angle)))}};
      };
      const Line line = line_of(1000);
      const std::size_t steps = distinct(pixels_of(evidence.kernel("line", name), line)).size() - 1;
      const double density = static_cast<double>(steps) / std::hypot(line.to.x, line.to.y);
      claim.figures.push_back({fmt::format("{} at {} degrees", name, degrees), density, "pixels"});
      if (by_density.empty() || density < by_density.begin()->first) {
        claim.trace = trace_command(line_of(14), fmt::format("--kernel {}", name));
      }
      by_density.emplace(density, degrees);
      chart.curves.back().ys.push_back(density);
    }
    const auto [least, sparse_angle] = *by_density.begin();
    const auto [most, dense_angle] = *by_density.rbegin();
    const bool is_even = most < (1 + reports::tie_margin) * least;
    cases.add(fmt::format("of {}", name), is_even);
    answers.push_back(is_even ? "are about as dense at every angle"
                              : fmt::format("are {:.0f}% less dense at {}° than at {}°",
                                            100 * (1 - least / most), sparse_angle, dense_angle));
    findings.push_back(fmt::format("{} sets from {:.3f} at {} degrees to {:.3f} at {}", name, least,
                                   sparse_angle, most, dense_angle));
  }
  cases.conclude(
      claim, fmt::format("in pixels for each unit of length, {}", fmt::join(findings, ", and ")));
  claim.answer = answers[0] == answers[1]
                     ? fmt::format("Both Bresenham's and DDA's lines {}.", answers[0])
                     : fmt::format("Bresenham's lines {}. DDA's {}.", answers[0], answers[1]);
  claim.exhibit = {
      "A line has one pixel for each step along its longer axis, and a diagonal step is longer. "
      "With fewer pixels to its length, a line looks fainter.",
      chart};
  return claim;
}

Claim try_dda_circles(const Evidence& evidence) {
  const HeadToHead comparison(standard_rows(evidence.rows), "circle", "dda", "midpoint");
  const Kernel& dda_kernel = evidence.kernel("circle", "dda");
  const Kernel& midpoint_kernel = evidence.kernel("circle", "midpoint");
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  std::uint64_t loose_ends = 0;
  std::optional<Circle> shown;
  for (const auto& [least, most] : {std::pair(4, 12), std::pair(32, 96), std::pair(240, 272)}) {
    const std::vector<Circle> circles = circles_of_radius(least, most);
    const CircleErrors dda = measure_circles(dda_kernel, circles);
    const CircleErrors midpoint = measure_circles(midpoint_kernel, circles);
    loose_ends += dda.loose_ends;
    const bool strays = dda.rms_distance() > (1 + reports::tie_margin) * midpoint.rms_distance();
    cases.add(fmt::format("that it is less accurate at radii {} to {}", least, most), strays);
    findings.push_back(fmt::format("{:.3f} against {:.3f} at radii {} to {}", dda.rms_distance(),
                                   midpoint.rms_distance(), least, most));
    for (const auto& [name, errors] : {std::pair("dda", dda), std::pair("midpoint", midpoint)}) {
      const std::string cell = fmt::format("{}, radii {} to {}: ", name, least, most);
      claim.figures.push_back({cell + "RMS distance", errors.rms_distance(), "pixels"});
      claim.figures.push_back({cell + "worst distance", errors.worst_distance, "pixels"});
    }
    const auto worse = std::find_if(circles.begin(), circles.end(), [&](const Circle& circle) {
      return measure_circles(dda_kernel, std::span(&circle, 1)).worst_distance >
             measure_circles(midpoint_kernel, std::span(&circle, 1)).worst_distance;
    });
    if (!shown && worse != circles.end()) shown = *worse;
    // The middle range is that of the timed circles.
    if (findings.size() != 2) continue;
    claim.answer = fmt::format(
        "“Less accurately” is {}: at radii {} to {} it strays {:.2f} pixels from the true circle, "
        "and the midpoint circle {:.2f}.",
        strays, least, most, dda.rms_distance(), midpoint.rms_distance());
  }
  cases.add("that it cannot draw them", loose_ends > 0);
  claim.answer.insert(0, loose_ends == 0 ? "“Cannot” is false: DDA draws circles without gaps. "
                                         : "“Cannot” is true: DDA's circles have gaps. ");
  if (shown) {
    claim.trace = fmt::format("rasterbench trace circle 0 0 {} --kernel dda --kernel midpoint",
                              shown->radius);
  }
  claim.exhibit = circle_exhibit(dda_kernel, midpoint_kernel, shown.value_or(Circle{{0, 0}, 5}));
  claim.exhibit->caption +=
      fmt::format(" DDA {}.", speed_phrase(comparison, "the midpoint circle"));
  claim.figures.push_back({"dda's pixels beside a gap", static_cast<double>(loose_ends), "pixels"});
  comparison.add_figures(claim.figures);
  cases.conclude(claim, fmt::format("dda has {} beside a gap and is {}, and its "
                                    "RMS distance from the true circle "
                                    "in pixels, against midpoint's, is {}",
                                    format_count(loose_ends, "pixel"), comparison.describe(),
                                    fmt::join(findings, "; ")));
  return claim;
}

}  // namespace rasterbench::harness
