#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <numeric>
#include <span>
#include <vector>

#include "kernels/simd/dispatch.hpp"
#include "kernels/tiles/row_range.hpp"
#include "kernels/tiles/workers.hpp"

namespace rasterbench::kernels {

/// Bands go through a batch in groups of this many primitives.
inline constexpr std::size_t group_size = 256;

/// The rows of a batch.
struct Survey {
  /// For each primitive, and then `selection_slack` times `no_rows`.
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would first fill it with zeros.
  std::unique_ptr<RowRange[]> primitives;
  std::vector<RowRange> groups;

  /// The least range that holds every primitive's.
  [[nodiscard]] RowRange all() const {
    return std::accumulate(groups.begin(), groups.end(), no_rows, joined);
  }
};

template <class P>
std::span<const P> group_of(std::span<const P> batch, std::size_t group) {
  return batch.subspan(group * group_size, std::min(group_size, batch.size() - group * group_size));
}

/// Writes the rows of a valid batch. A family may specialise it.
template <FamilyMember P>
[[gnu::flatten]] void note_rows(Isa isa, std::span<const P> batch, int canvas_height,
                                RowRange* ranges) {
  std::size_t done = 0;
  if constexpr (requires { row_members(std::type_identity<P>{}); }) {
    done = batch.size() - batch.size() % selection_slack;
    with_isa(isa, [&]<Isa chosen>() {
      read_row_ranges<chosen>(batch.data(), sizeof(P), static_cast<int>(done),
                              row_members(std::type_identity<P>{}), canvas_height, ranges);
    });
  }
  for (; done < batch.size(); ++done)
    ranges[done] = row_range(bounding_box(batch[done]), canvas_height);
}

/// Checks the limits and notes the rows, in one parallel pass over the batch.
template <FamilyMember P>
Survey survey_of(Isa isa, std::span<const P> batch, int canvas_height, int threads) {
  const std::size_t groups = (batch.size() + group_size - 1) / group_size;
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): as in Survey.
  Survey survey = {std::make_unique_for_overwrite<RowRange[]>(batch.size() + selection_slack),
                   std::vector<RowRange>(groups)};
  std::fill_n(&survey.primitives[batch.size()], selection_slack, no_rows);
  // Sharing out a small batch would take longer than surveying it.
  const int parts = batch.size() * sizeof(P) < 32'768 ? 1 : 2 * threads;
  std::atomic<bool> valid = true;
  run_tasks(threads, parts, [&](int part) {
    const auto boundary = [&](int index) {
      return groups * static_cast<std::size_t>(index) / static_cast<std::size_t>(parts);
    };
    for (std::size_t group = boundary(part), end = boundary(part + 1); group < end; ++group) {
      const std::span<const P> some = group_of(batch, group);
      const auto is_faultless = [](const P& each) { return Limits<P>::fault(each).empty(); };
      if (!passes_screen(some, isa) && !std::all_of(some.begin(), some.end(), is_faultless)) {
        valid = false;
        return;
      }
      RowRange* const ranges = &survey.primitives[group * group_size];
      note_rows(isa, some, canvas_height, ranges);
      survey.groups[group] = with_isa(isa, [&]<Isa chosen>() {
        return enclosing_range<chosen>({ranges, some.size()});
      });
    }
  });
  // Checking again in order reports the same primitive whichever thread met a fault first.
  if (!valid) check_each(batch);
  return survey;
}

}  // namespace rasterbench::kernels
