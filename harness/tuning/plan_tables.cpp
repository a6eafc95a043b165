#include "harness/tuning/plan_tables.hpp"

#include <fmt/format.h>

#include "reports/views/text.hpp"

namespace rasterbench::harness {

std::string describe_plan(const kernels::Plan& plan) {
  const kernels::Tiling& tiling = plan.tiling;
  const auto count = [](int number, std::string_view noun) {
    return reports::format_count(static_cast<std::uint64_t>(number), noun);
  };
  std::string text =
      fmt::format("{}, {}", name_of(plan.loop),
                  count(tiling.bands, tiling.balancing_samples > 0 ? "balanced band" : "band"));
  if (tiling.band_rows > 0) text += " of " + count(tiling.band_rows, "row");
  if (tiling.zones > 1) text += " in " + count(tiling.zones, "zone");
  return text + ", " + count(tiling.threads, "thread");
}

std::string costs_note(const kernels::Costs& costs) {
  if (costs.profile_version == 1) {
    return reports::wrap_note(
        "The profile is of version 1. Its costs of misses, conflicts and threads are used, and so "
        "are each loop's part, step and line, as means over the pixel formats. Its other costs are "
        "not. Those of masks and of bands are the built-in ones. `rasterbench tune` measures them "
        "all.",
        "");
  }
  if (!costs.are_borrowed) return "";
  return reports::wrap_note(
      "The built-in costs are from another kind of CPU, so the planner is more cautious here. "
      "`rasterbench tune` measures this one's.",
      "");
}

}  // namespace rasterbench::harness
