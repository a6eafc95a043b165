#include "harness/study/article/loop_counts.hpp"

#include <fmt/format.h>

#include <tuple>

#include "harness/execution/counter.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/selection/plan.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/system/console.hpp"

namespace rasterbench::harness {
namespace {

/// A workload shrinks with its canvas. A full one would take Valgrind a minute.
constexpr datasets::CanvasSize counted_canvas{480, 270};

bool has_simulator() {
  try {
    std::ignore = find_simulator();
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::optional<PixelCounts> LoopCounts::of(std::string_view kernel) const {
  for (const reports::Row& row : rows) {
    if (row.kernel != kernel || !row.counts) continue;
    const auto pixels = static_cast<double>(row.pixels);
    return PixelCounts{static_cast<double>(row.counts->instructions) / pixels,
                       static_cast<double>(row.counts->mispredicts) / pixels};
  }
  return std::nullopt;
}

LoopCounts count_line_loops(std::span<const Implementation> registry) {
  if (!has_simulator()) return {};
  const std::vector<reports::Row> planned =
      planned_rows(make_plan({.workloads = {{"lines-64"}},
                              .kernels = {line_loop_names()},
                              .formats = {PixelFormat::rgba32},
                              .canvases = {counted_canvas}},
                             registry));
  LoopCounts counts{planned};
  std::size_t done = 0;
  count_rows(planned, {}, [&](std::size_t index, const reports::Row& counted) {
    counts.rows[index] = counted;
    show_progress(
        fmt::format("counting under Valgrind, {} of {} loops done", ++done, planned.size()));
  });
  return counts;
}

}  // namespace rasterbench::harness
