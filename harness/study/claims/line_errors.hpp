#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/study/trace/steps.hpp"

// Measures a kernel's own loop, through Kernel::trace, against the true line.
namespace rasterbench::harness {

/// Distances are in pixels, along the minor axis.
struct LineErrors {
  std::uint64_t lines = 0;
  std::uint64_t pixels = 0;
  std::uint64_t not_nearest = 0;
  std::uint64_t other_ties = 0;   ///< As near as the rule's pixel, but on the other side.
  std::uint64_t missed_ends = 0;  ///< Lines that lack one of their end points.
  double worst_distance = 0;
  double squared_distances = 0;
  double end_drift = 0;  ///< Of the last unrounded position, summed over the lines.

  [[nodiscard]] double percent_of_pixels(std::uint64_t count) const;
  [[nodiscard]] double rms_distance() const;
};

/// No line may be a single point.
LineErrors measure_lines(const kernels::Kernel& kernel, std::span<const Line> lines);
LineErrors measure_line(const kernels::Kernel& kernel, const Line& line);

/// Every line from (0, 0) to another point within `reach` along both axes.
std::vector<Line> lines_from_origin(int reach);

/// Seeded lines from (start, start) to the right and down, `length` long on average.
std::vector<Line> sample_lines(int start, int length);

template <kernels::FamilyMember P>
std::vector<Point> pixels_of(const kernels::Kernel& kernel, const P& primitive) {
  return written_pixels(kernel, kernels::Batch(std::span(&primitive, 1)));
}

/// The command that traces `line`, followed by `options`.
std::string trace_command(const Line& line, std::string_view options);

}  // namespace rasterbench::harness
