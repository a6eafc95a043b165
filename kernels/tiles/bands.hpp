#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstring>
#include <limits>
#include <span>

#include "kernels/simd/dispatch.hpp"
#include "kernels/tiles/fetching.hpp"
#include "kernels/tiles/plan.hpp"
#include "kernels/tiles/survey.hpp"
#include "kernels/tiles/workers.hpp"

namespace rasterbench::kernels {

/// Vector code reads primitives side by side, so scattered ones are first copied together.
template <std::size_t most, FamilyMember P>
void draw_copies(Isa isa, const CanvasView& canvas, const Rect& band, std::span<const P> batch,
                 std::span<const std::int32_t> indices) {
  if (indices.empty()) return;
  if (batch.size_bytes() >= distant_batch_bytes) {
    for (const std::int32_t index : indices)
      fetch_ends(batch.subspan(static_cast<std::size_t>(index), 1));
  }
  // Raw storage, because constructing the primitives would cost a small band more than drawing.
  alignas(P) std::array<std::byte, most * sizeof(P)> storage;
  P* const copies = reinterpret_cast<P*>(storage.data());
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const P& original = batch[static_cast<std::size_t>(indices[i])];
    if constexpr (std::same_as<P, Polygon>) fetch_ends(original.points);
    std::memcpy(copies + i, &original, sizeof(P));
  }
  draw_in_slabs<P>(isa, canvas, band, {copies, indices.size()});
}

/// Replays, in order, the primitives that touch a band. Each band picks its own out of the survey
/// with vector compares, which costs less than filling a list for each.
template <FamilyMember P>
void draw_band(Isa isa, const CanvasView& canvas, const Rect& band, std::span<const P> batch,
               const Survey& survey) {
  constexpr std::size_t drawn_at_once = 256;
  constexpr std::size_t survey_lead = 4 * group_size;
  std::array<std::int32_t, drawn_at_once + group_size + selection_slack> picked;
  std::size_t count = 0;
  const auto draw_picked = [&](std::size_t drawn) {
    draw_copies<drawn_at_once + group_size>(isa, canvas, band, batch, {picked.data(), drawn});
    count -= drawn;
    std::memmove(picked.data(), picked.data() + drawn, count * sizeof(std::int32_t));
  };
  for (std::size_t group = 0; group < survey.groups.size(); ++group) {
    // Neighbours in a map or a drawing often lie in one band, and need no picking.
    const int top = first_row(survey.groups[group]);
    const int last = last_row(survey.groups[group]);
    if (top >= band.bottom || last < band.top) continue;
    const std::span<const P> scanned = group_of(batch, group);
    if (top >= band.top && last < band.bottom) {
      draw_picked(count);
      draw_in_slabs(isa, canvas, band, scanned);
      continue;
    }
    const std::size_t first = group * group_size;
    const std::size_t upcoming = std::min(first + survey_lead, batch.size() - scanned.size());
    count += static_cast<std::size_t>(with_isa(isa, [&]<Isa chosen>() {
      return select_in_band<chosen>({&survey.primitives[first], scanned.size()}, band,
                                    static_cast<int>(first), &picked[count],
                                    &survey.primitives[upcoming]);
    }));
    if (count >= drawn_at_once) draw_picked(count - count % selection_slack);
  }
  draw_picked(count);
}

/// Bands number the primitives in 32 bits.
inline constexpr std::size_t largest_banded_batch =
    std::numeric_limits<std::int32_t>::max() - group_size;

/// The whole call, limits included. Every pixel belongs to one band and sees its primitives in the
/// batch's order, so the bytes do not depend on the threads.
template <FamilyMember P>
void draw_in_bands(Isa isa, const CanvasView& canvas, const TilePlan& plan,
                   std::span<const P> batch) {
  const Survey survey = survey_of(isa, batch, canvas.height(), plan.threads);
  const RowRange all = survey.all();
  if (all == no_rows) return;
  const std::vector<int> edges = band_edges(plan, all, {survey.primitives.get(), batch.size()});
  run_tasks(plan.threads, static_cast<int>(edges.size()) - 1, [&](int index) {
    const auto at = static_cast<std::size_t>(index);
    const Rect band = {0, edges[at], canvas.width(), edges[at + 1]};
    if (!band.empty()) draw_band(isa, canvas, band, batch, survey);
  });
}

}  // namespace rasterbench::kernels
