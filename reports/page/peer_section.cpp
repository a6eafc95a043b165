#include <fmt/format.h>

#include <set>

#include "reports/page/sections.hpp"
#include "reports/results/scores.hpp"
#include "reports/views/caveats.hpp"
#include "reports/views/label.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

Items score_items(std::span<const Standings> races) {
  Items items;
  for (const Score& score : scores_of(races)) {
    items.push_back({{"family", score.family},
                     {"mark", learnable_mark(score.has_learnable_race)},
                     {"isa", score.isa},
                     {"threads", std::to_string(score.threads)},
                     {"count", std::to_string(score.races)},
                     {"times", format_times(score.over_peers)},
                     {"of_limit", format_share(score.share_of_limit)}});
  }
  return items;
}

Items shortfall_items(const ReportData& data) {
  Items items;
  for (const Shortfall& shortfall : shortfalls_of(data.races)) {
    items.push_back(merged(section_fields(data, shortfall.automatic),
                           {{"isa", shortfall.automatic.isa},
                            {"label", case_label(shortfall.automatic, {})},
                            {"faster", case_label(shortfall.faster, {})},
                            {"times", format_times(shortfall.slowdown)},
                            {"within_noise", shortfall.within_noise}}));
  }
  return items;
}

Items plugin_kernel_items(const ReportData& data) {
  Items items;
  std::set<std::pair<std::string_view, std::string_view>> seen;
  for (const Row& row : data.results.rows) {
    if (row.role != Role::peer && row.role != Role::plugin) continue;
    if (!seen.emplace(row.family, row.kernel).second) continue;
    items.push_back(merged(
        case_fields(data, row, {}),
        {{"family", row.family}, {"version", row.version}, {"description", row.description}}));
  }
  return items;
}

}  // namespace

Fields peer_fields(const ReportData& data) {
  const Items plugin_kernels = plugin_kernel_items(data);
  const Items scores = score_items(data.races);
  const Items shortfalls = shortfall_items(data);
  return {{"has_plugin_kernels", !plugin_kernels.empty()},
          {"plugin_kernels", plugin_kernels},
          {"has_scores", !scores.empty()},
          {"scores", scores},
          {"has_shortfalls", !shortfalls.empty()},
          {"shortfalls", shortfalls},
          {"tolerated_share", fmt::format("{:.0f}", 100 * tolerated_share)}};
}

}  // namespace rasterbench::reports
