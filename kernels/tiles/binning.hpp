#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <numeric>
#include <span>
#include <vector>

#include "kernels/core/limits.hpp"
#include "kernels/core/with_isa.hpp"
#include "kernels/machine/workers.hpp"
#include "kernels/tiles/band_edges.hpp"
#include "kernels/tiles/sample.hpp"
#include "kernels/tiles/tiling.hpp"

namespace rasterbench::kernels {

/// Bands go through a batch in groups of this many primitives.
inline constexpr std::size_t group_size = 256;

/// The rows of a batch.
struct RowRanges {
  /// For each primitive, and then `selection_slack` times `no_rows`.
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would first fill it with zeros.
  std::unique_ptr<RowRange[]> primitives;
  std::vector<RowRange> groups;
  /// One for each share of the batch, if the bands are to be balanced.
  std::vector<RowHistogram> histograms{};

  /// The least range that holds every primitive's.
  [[nodiscard]] RowRange all() const {
    return std::accumulate(groups.begin(), groups.end(), no_rows, joined);
  }

  /// The first row of each band, then the row after the last, for a batch that has any rows.
  [[nodiscard]] std::vector<int> band_edges(const Tiling& tiling) const {
    if (tiling.band_rows > 0) return edges_every(all(), tiling.band_rows);
    if (histograms.empty()) return even_edges(all(), tiling.bands);
    RowHistogram sum = histograms.front();
    for (const RowHistogram& each : std::span(histograms).subspan(1)) sum.add(each);
    return sum.balanced_edges(all(), tiling.bands);
  }
};

template <class T>
std::span<T> group_of(std::span<T> batch, std::size_t group) {
  return batch.subspan(group * group_size, std::min(group_size, batch.size() - group * group_size));
}

/// Where share `index` of `shares` begins, among `count` things.
constexpr std::size_t share_start(std::size_t count, int index, int shares) {
  return count * static_cast<std::size_t>(index) / static_cast<std::size_t>(shares);
}

/// Returns false if a primitive is past the limits.
template <FamilyMember P>
bool find_group_rows(Isa isa, std::span<const P> group, int canvas_height, RowRange* ranges,
                     RowRange& enclosing) {
  const auto is_faultless = [](const P& each) { return Limits<P>::fault(each).empty(); };
  if (!passes_quick_check(group, isa) && !std::all_of(group.begin(), group.end(), is_faultless))
    return false;
  with_isa(isa, [&]<Isa chosen>() {
    find_rows<chosen>(group, canvas_height, ranges);
    enclosing = enclosing_range<chosen>({ranges, group.size()});
  });
  return true;
}

/// Checks the limits and finds the rows, in one parallel pass over the batch.
template <FamilyMember P>
RowRanges row_ranges_of(std::span<const P> batch, int canvas_height, const Execution& execution,
                        const Tiling& tiling) {
  const std::size_t groups = (batch.size() + group_size - 1) / group_size;
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): as in RowRanges.
  RowRanges rows = {std::make_unique_for_overwrite<RowRange[]>(batch.size() + selection_slack),
                    std::vector<RowRange>(groups)};
  std::fill_n(&rows.primitives[batch.size()], selection_slack, no_rows);
  // Sharing out a small batch would take longer than going through it.
  const auto wanted = static_cast<std::size_t>(std::max(tiling.threads, 4));
  const int shares = batch.size_bytes() < 32'768 ? 1 : static_cast<int>(std::min(groups, wanted));
  const std::size_t spacing =
      std::max<std::size_t>(batch.size() / std::max<std::size_t>(tiling.balancing_samples, 1), 1);
  if (tiling.balancing_samples > 0) {
    rows.histograms.assign(static_cast<std::size_t>(shares), RowHistogram(canvas_height));
  }

  std::atomic<bool> valid = true;
  run_tasks(execution, tiling.threads, shares, [&](int share) {
    const std::size_t first = share_start(groups, share, shares);
    const std::size_t end = share_start(groups, share + 1, shares);
    for (std::size_t group = first; group < end; ++group) {
      if (!find_group_rows(execution.isa, group_of(batch, group), canvas_height,
                           &rows.primitives[group * group_size], rows.groups[group])) {
        valid = false;
        return;
      }
    }
    if (rows.histograms.empty()) return;
    RowHistogram& histogram = rows.histograms[static_cast<std::size_t>(share)];
    const std::size_t last = std::min(end * group_size, batch.size());
    for (std::size_t i = first * group_size; i < last; i += spacing) {
      histogram.add(rows.primitives[i],
                    tiling.rows_per_part * static_cast<float>(parts_of(batch[i])));
    }
  });
  // Checking again in order reports the same primitive whichever thread met a fault first.
  if (!valid) check_each(batch);
  return rows;
}

}  // namespace rasterbench::kernels
