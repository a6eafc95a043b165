#include <fmt/format.h>

#include <array>
#include <bit>

#include "datasets/workloads/catalogue.hpp"
#include "harness/claims/cases.hpp"
#include "harness/claims/comparisons.hpp"
#include "harness/claims/experiments.hpp"
#include "harness/verification/job.hpp"
#include "kernels/fill/scalar_fill.hpp"
#include "kernels/fill/stack.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Claim;
using reports::ClaimPicture;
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

CanvasView canvas_of(ClaimPicture& picture) {
  return {picture.rgba.data(), picture.width, picture.height, PixelFormat::rgba32};
}

ClaimPicture picture_of(const Sketch& sketch, std::string caption) {
  ClaimPicture picture{std::move(caption), static_cast<int>(sketch.front().size()),
                       static_cast<int>(sketch.size())};
  for (const std::string_view row : sketch) {
    for (const char mark : row) {
      const Color inside = mark == 'o' ? paint_color : floor_color;
      for (const std::uint8_t channel :
           std::bit_cast<std::array<std::uint8_t, 4>>(mark == '#' ? wall_color : inside)) {
        picture.rgba.push_back(channel);
      }
    }
  }
  return picture;
}

template <kernels::FamilyMember Fill>
ClaimPicture filled_sketch(const kernels::Kernel& kernel, const Sketch& sketch, const Fill& fill,
                           std::string caption) {
  ClaimPicture picture = picture_of(sketch, std::move(caption));
  kernel.draw(canvas_of(picture), kernels::Batch(std::span(&fill, 1)), {});
  return picture;
}

int floor_pixels(ClaimPicture& picture) {
  int count = 0;
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (pixel_at(canvas_of(picture), x, y) == std::bit_cast<std::uint32_t>(floor_color)) ++count;
    }
  }
  return count;
}

/// The claim that the first fill of a sketch paints less than the second.
Claim claim_of_less_paint(const Sketch& sketch, std::string_view scene, ClaimPicture first,
                          ClaimPicture second) {
  ClaimPicture before = picture_of(sketch, "before");
  const int open = floor_pixels(before);
  const int by_first = open - floor_pixels(first);
  const int by_second = open - floor_pixels(second);
  return {.verdict = reports::verdict_of(std::vector{reports::support_if(by_first < by_second)}),
          .summary = fmt::format("Of the {} open pixels of {}, {} paints {} and {} paints {}.",
                                 open, scene, first.caption, by_first, second.caption, by_second),
          .figures = {{"open", static_cast<double>(open), "pixels"},
                      {"painted by " + first.caption, static_cast<double>(by_first), "pixels"},
                      {"painted by " + second.caption, static_cast<double>(by_second), "pixels"}},
          .pictures = {before, first, second}};
}

}  // namespace

Claim try_span_fill(const Evidence& evidence) {
  const Comparison comparison(evidence.rows, "flood", "span", "stack");
  Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  for (const std::string_view name : span_fill_workloads) {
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
  }
  comparison.add_figures(claim.figures);
  cases.conclude(claim,
                 fmt::format("the peak stack entries of span against stack are {}; span is {}",
                             fmt::join(findings, ", "), comparison.describe()));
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
  ClaimPicture textbook = picture_of(stripe_sketch, "the textbook's test");
  kernels::fill_with<kernels::StackFill>(canvas_of(textbook),
                                         std::span(&textbook_fill, std::size_t{1}));
  return claim_of_less_paint(
      stripe_sketch, "a room with a stripe in the fill colour", textbook,
      filled_sketch(evidence.kernel("boundary", "stack"), stripe_sketch, fill, "boundary/stack"));
}

}  // namespace rasterbench::harness
