#include "kernels/tiles/zones.hpp"

#include <array>

#include "kernels/core/integers.hpp"

namespace rasterbench::kernels {
namespace {

Zones::Picks pick(Isa isa, std::span<const RowRange> ranges, std::size_t first_group,
                  std::size_t end_group, const Rect& zone, std::size_t expected) {
  Zones::Picks picks;
  picks.indices.reserve(expected);
  std::array<std::int32_t, group_size + selection_slack> found;
  for (std::size_t group = first_group; group < end_group; ++group) {
    const std::span<const RowRange> some = group_of(ranges, group);
    const int count = with_isa(isa, [&]<Isa chosen>() {
      return select_in_band<chosen>(some, zone, static_cast<int>(group * group_size), found.data(),
                                    some.data());
    });
    picks.indices.insert(picks.indices.end(), found.begin(), found.begin() + count);
  }
  picks.ranges.assign(picks.indices.size() + selection_slack, no_rows);
  std::transform(picks.indices.begin(), picks.indices.end(), picks.ranges.begin(),
                 [ranges](std::int32_t index) { return ranges[static_cast<std::size_t>(index)]; });
  return picks;
}

}  // namespace

Zones::Zones(std::span<const RowRange> ranges, std::span<const int> band_edges,
             const Execution& execution, const Tiling& tiling) {
  const int bands = static_cast<int>(band_edges.size()) - 1;
  const int bands_in_zone = divide_up(bands, tiling.zones);
  const int zones = divide_up(bands, bands_in_zone);
  const int shares = divide_up(tiling.threads, zones);
  bands_in_zone_ = static_cast<std::size_t>(bands_in_zone);
  shares_ = static_cast<std::size_t>(shares);
  picks_.resize(static_cast<std::size_t>(zones) * shares_);

  const std::size_t groups = (ranges.size() + group_size - 1) / group_size;
  run_tasks(execution, tiling.threads, zones * shares, [&](int task) {
    const auto edge = [&](int zone) {
      return band_edges[static_cast<std::size_t>(std::min(zone * bands_in_zone, bands))];
    };
    const int zone = task / shares;
    const int share = task % shares;
    picks_[static_cast<std::size_t>(task)] =
        pick(execution.isa, ranges, share_start(groups, share, shares),
             share_start(groups, share + 1, shares), {0, edge(zone), 1, edge(zone + 1)},
             2 * ranges.size() / picks_.size());
  });
}

}  // namespace rasterbench::kernels
