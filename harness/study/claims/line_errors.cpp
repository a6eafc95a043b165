#include "harness/study/claims/line_errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "datasets/model/workload.hpp"
#include "datasets/workloads/random.hpp"
#include "kernels/families/line/walk.hpp"

namespace rasterbench::harness {
namespace {

void add_line(LineErrors& errors, const kernels::Kernel& kernel, const Line& line) {
  const kernels::LineWalk walk = kernels::whole_walk(line);
  const auto n = static_cast<double>(walk.n);
  // The distance past the true line toward the second end, times n: exact for a pixel.
  const auto excess = [&](double x, double y) {
    const double across = (x - line.from.x) * walk.sign_x;
    const double down = (y - line.from.y) * walk.sign_y;
    return (walk.steep ? across : down) * n -
           (walk.steep ? down : across) * static_cast<double>(walk.d);
  };
  bool has_start = false;
  bool has_end = false;
  std::optional<Position> last;
  for_each_step(kernel, kernels::Batch(std::span(&line, 1)), [&](const TraceStep& step) {
    const double off = excess(step.pixel.x, step.pixel.y);
    ++errors.pixels;
    if (2 * std::abs(off) > n) ++errors.not_nearest;
    if (2 * off == -n) ++errors.other_ties;
    errors.worst_distance = std::max(errors.worst_distance, std::abs(off) / n);
    errors.squared_distances += (off / n) * (off / n);
    has_start = has_start || step.pixel == line.from;
    has_end = has_end || step.pixel == line.to;
    last = step.position;
  });
  ++errors.lines;
  if (!has_start || !has_end) ++errors.missed_ends;
  if (last) errors.end_drift += std::abs(excess(last->x, last->y)) / n;
}

}  // namespace

double LineErrors::percent_of_pixels(std::uint64_t count) const {
  return 100 * static_cast<double>(count) / static_cast<double>(pixels);
}

double LineErrors::rms_distance() const {
  return std::sqrt(squared_distances / static_cast<double>(pixels));
}

LineErrors measure_lines(const kernels::Kernel& kernel, std::span<const Line> lines) {
  LineErrors errors;
  for (const Line& line : lines) add_line(errors, kernel, line);
  return errors;
}

LineErrors measure_line(const kernels::Kernel& kernel, const Line& line) {
  return measure_lines(kernel, std::span(&line, 1));
}

std::vector<Line> lines_from_origin(int reach) {
  std::vector<Line> lines;
  for (int y = -reach; y <= reach; ++y) {
    for (int x = -reach; x <= reach; ++x) {
      if (x != 0 || y != 0) lines.push_back({{0, 0}, {x, y}});
    }
  }
  return lines;
}

std::vector<Line> sample_lines(int start, int length) {
  datasets::Random random(datasets::default_seed);
  std::vector<Line> lines(static_cast<std::size_t>(std::max(200'000 / length, 50)));
  for (Line& line : lines) {
    const int major = random.around(length);
    const int minor = random.between(0, major);
    line.from = {start, start};
    line.to =
        random.coin() ? Point{start + minor, start + major} : Point{start + major, start + minor};
  }
  return lines;
}

std::string trace_command(const Line& line, std::string_view options) {
  return fmt::format("rasterbench trace line {} {} {} {} {}", line.from.x, line.from.y, line.to.x,
                     line.to.y, options);
}

}  // namespace rasterbench::harness
