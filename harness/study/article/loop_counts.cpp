#include "harness/study/article/loop_counts.hpp"

#include <tuple>

#include "harness/execution/counting/counter.hpp"
#include "harness/execution/counting/valgrind.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"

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
  const Races races = races_in_rgba(
      {.workloads = {{"lines-64"}}, .kernels = {line_loop_names()}, .canvases = {counted_canvas}},
      registry);
  std::vector<CaseRow> entries = case_rows(races);
  count_cases(entries, {});
  return {rows_of(entries)};
}

}  // namespace rasterbench::harness
