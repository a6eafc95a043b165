#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <bit>
#include <cstring>
#include <map>

#include "datasets/workloads/catalogue.hpp"
#include "harness/execution/verification/job.hpp"
#include "harness/study/claims/cases.hpp"
#include "harness/study/claims/comparisons.hpp"
#include "harness/study/claims/experiments.hpp"
#include "harness/study/claims/races.hpp"
#include "kernels/families/fill/scalar_fill.hpp"
#include "kernels/families/fill/stack.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Claim;
using reports::format_count;

/// "Far less" is taken to mean a tenth at most.
constexpr std::size_t far_less = 10;

constexpr Color wall_color{40, 44, 52, 255};
constexpr Color floor_color{240, 240, 240, 255};
constexpr Color paint_color{230, 140, 20, 255};
constexpr Point sketch_seed{2, 2};

/// '#' is wall, '.' is floor, and 'o' has the paint's colour already.
using Sketch = std::array<std::string_view, 8>;

// clang-format off
constexpr Sketch corner_sketch = {"############",
                                  "#.....######",
                                  "#.....######",
                                  "#.....######",
                                  "######.....#",
                                  "######.....#",
                                  "######.....#",
                                  "############"};
constexpr Sketch stripe_sketch = {"############",
                                  "#....o.....#",
                                  "#....o.....#",
                                  "#....o.....#",
                                  "#....o.....#",
                                  "#....o.....#",
                                  "#....o.....#",
                                  "############"};
// clang-format on

struct SketchCanvas {
  std::string title;
  Canvas canvas;
};

SketchCanvas canvas_of(const Sketch& sketch, std::string title) {
  SketchCanvas drawn{std::move(title),
                     {static_cast<int>(sketch.front().size()), static_cast<int>(sketch.size()),
                      PixelFormat::rgba32, Rows::packed}};
  int y = 0;
  for (const std::string_view row : sketch) {
    std::uint8_t* pixel = drawn.canvas.view().row(y++);
    for (const char mark : row) {
      const Color inside = mark == 'o' ? paint_color : floor_color;
      std::memcpy(pixel, mark == '#' ? &wall_color : &inside, sizeof(Color));
      pixel += sizeof(Color);
    }
  }
  return drawn;
}

template <kernels::FamilyMember Fill>
SketchCanvas filled_sketch(const kernels::Kernel& kernel, const Sketch& sketch, const Fill& fill,
                           std::string title) {
  SketchCanvas drawn = canvas_of(sketch, std::move(title));
  kernel.draw(drawn.canvas.view(), kernels::Batch(std::span(&fill, 1)), {});
  return drawn;
}

/// It leaves the floor blank.
reports::PixelGrid grid_of_sketch(const SketchCanvas& drawn) {
  const CanvasView& view = drawn.canvas.view();
  reports::PixelGrid grid{drawn.title, 0, 0, view.width(), view.height()};
  for (int y = 0; y < view.height(); ++y) {
    for (int x = 0; x < view.width(); ++x) {
      const auto color = std::bit_cast<Color>(pixel_at(view, x, y));
      if (color == floor_color) continue;
      grid.pixels.push_back(
          {x, y, color == wall_color ? reports::PixelMark::wall : reports::PixelMark::paint});
    }
  }
  return grid;
}

/// The claim that the first fill of a sketch paints less than the second.
Claim claim_of_less_paint(const Sketch& sketch, std::string_view scene, const SketchCanvas& first,
                          const SketchCanvas& second) {
  const reports::PixelPicture picture{
      {grid_of_sketch(canvas_of(sketch, "before")), grid_of_sketch(first), grid_of_sketch(second)}};
  const std::size_t taken = picture.grids[0].pixels.size();
  const std::size_t open = sketch.size() * sketch.front().size() - taken;
  const std::size_t by_first = picture.grids[1].pixels.size() - taken;
  const std::size_t by_second = picture.grids[2].pixels.size() - taken;
  const std::string finding =
      fmt::format("Of the {} open pixels of {}, {} paints {} and {} paints {}.", open, scene,
                  first.title, by_first, second.title, by_second);
  return {.verdict = reports::verdict_of(std::vector{reports::support_if(by_first < by_second)}),
          .answer = finding,
          .summary = finding,
          .figures = {{"open", static_cast<double>(open), "pixels"},
                      {"painted by " + first.title, static_cast<double>(by_first), "pixels"},
                      {"painted by " + second.title, static_cast<double>(by_second), "pixels"}},
          .exhibit = {
              {"Walls are black, and paint is spotted. Each fill starts near the top left corner.",
               picture}}};
}

}  // namespace

Claim try_span_fill(const Evidence& evidence) {
  const HeadToHead comparison(standard_rows(evidence.rows), "flood", "span", "stack");
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  reports::BarChart chart{"The most entries on the stack at once"};
  std::multimap<double, std::string> by_saving;
  for (const FloodScene& scene : span_fill_scenes) {
    const std::string_view name = scene.workload;
    const datasets::Workload workload =
        make_workload(datasets::find_workload(name), span_fill_canvas);
    const auto peak_of = [&](std::string_view kernel) {
      const Canvas canvas = draw_backdrop(workload, PixelFormat::rgba32);
      const kernels::StackPeak peak =
          evidence.kernel("flood", kernel)
              .draw_measuring_stack(canvas.view(), workload.primitives.batch(), {});
      claim.figures.push_back(
          {fmt::format("{} on {}", kernel, name), static_cast<double>(peak.entries), "entries"});
      return peak.entries;
    };
    const std::size_t by_spans = peak_of("span");
    const std::size_t by_pixels = peak_of("stack");
    cases.add(fmt::format("on {}", name), by_spans * far_less <= by_pixels);
    findings.push_back(
        fmt::format("{} against {} on {}", format_count(by_spans), format_count(by_pixels), name));
    by_saving.emplace(static_cast<double>(by_pixels) / static_cast<double>(by_spans),
                      fmt::format("in {}, spans need {} stack entries where pixels need {}",
                                  scene.place, format_count(by_spans), format_count(by_pixels)));
    chart.bars.push_back(
        {fmt::format("{}, by pixels", scene.place), static_cast<double>(by_pixels), 2});
    chart.bars.push_back({"by spans", static_cast<double>(by_spans), 1});
  }
  comparison.add_figures(claim.figures);
  cases.conclude(claim,
                 fmt::format("the peak stack entries of span against stack are {}; span is {}",
                             fmt::join(findings, ", "), comparison.describe()));
  claim.answer = fmt::format("At best, {}. At worst, {}.", by_saving.rbegin()->second,
                             by_saving.begin()->second);
  claim.exhibit = {
      fmt::format("Flood fills of {}×{} pixels.", span_fill_canvas.width, span_fill_canvas.height),
      chart};
  return claim;
}

Claim try_fill_connectivity(const Evidence& evidence) {
  const auto flooded = [&evidence](Neighbors neighbors) {
    return filled_sketch(evidence.kernel("flood", "stack"), corner_sketch,
                         FloodFill{sketch_seed, paint_color, neighbors},
                         fmt::format("the {}-connected fill", static_cast<int>(neighbors)));
  };
  return claim_of_less_paint(corner_sketch, "two rooms that meet at a corner",
                             flooded(Neighbors::four), flooded(Neighbors::eight));
}

Claim try_boundary_stops_early(const Evidence& evidence) {
  const BoundaryFill fill{sketch_seed, paint_color, wall_color};
  const kernels::TextbookBoundaryFill textbook_fill{fill};
  const SketchCanvas textbook = canvas_of(stripe_sketch, "the textbook's test");
  kernels::fill_with<kernels::StackFill>(textbook.canvas.view(),
                                         std::span(&textbook_fill, std::size_t{1}));
  return claim_of_less_paint(
      stripe_sketch, "a room with a stripe in the fill colour", textbook,
      filled_sketch(evidence.kernel("boundary", "stack"), stripe_sketch, fill, "boundary/stack"));
}

}  // namespace rasterbench::harness
