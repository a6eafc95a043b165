#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstring>
#include <limits>
#include <optional>
#include <span>

#include "kernels/tiles/binning.hpp"
#include "kernels/tiles/prefetch.hpp"
#include "kernels/tiles/zones.hpp"

// Draws a batch in bands of rows. One pass finds each primitive's rows. Then each band picks the
// primitives that touch it, with vector compares, and replays them in the batch's order. Every
// pixel belongs to one band, so the bytes do not depend on the threads.
//
//     batch -> row ranges -> (zones ->) a band's picks -> copies, side by side -> a Painter
//
// Letting each thread find all the rows for itself gains nothing on small batches, and loses on
// large ones. Two-dimensional tiles cut too many primitives. A busy thread that hands rows to an
// idle one slows short passes more than it helps long ones.
namespace rasterbench::kernels {

/// Draws valid primitives on one band, a few at a time.
template <class T, class P>
concept Painter = requires(T painter, std::span<const P> some) {
  painter.draw(some);
  painter.finish();
};

/// The primitives that a band has picked and not yet drawn.
template <FamilyMember P, Painter<P> Paint>
class BandReplay {
 public:
  BandReplay(Isa isa, const Rect& band, std::span<const P> batch, Paint& painter)
      : isa_(isa), band_(band), batch_(batch), painter_(painter) {}

  void replay(const RowRanges& rows) {
    constexpr std::size_t lead = 4 * group_size;
    for (std::size_t group = 0; group < rows.groups.size(); ++group) {
      // Neighbours in a map or a drawing often lie in one band, and need no picking.
      const int top = first_row(rows.groups[group]);
      const int last = last_row(rows.groups[group]);
      if (top >= band_.bottom || last < band_.top) continue;
      const std::span<const P> scanned = group_of(batch_, group);
      if (top >= band_.top && last < band_.bottom) {
        draw_picked(count_);
        painter_.draw(scanned);
        continue;
      }
      const std::size_t first = group * group_size;
      const std::size_t upcoming = std::min(first + lead, batch_.size() - scanned.size());
      const std::size_t before = count_;
      pick({&rows.primitives[first], scanned.size()}, first, &rows.primitives[upcoming]);
      // A band that picks this many reads most of the batch, which can arrive while it draws.
      if (count_ - before >= group_size / 8) prefetch_all(batch_.subspan(upcoming, scanned.size()));
      draw_if_full();
    }
    draw_picked(count_);
  }

  void replay(std::span<const Zones::Picks> zone) {
    for (const Zones::Picks& picks : zone) {
      const std::span<const RowRange> ranges(picks.ranges.data(), picks.indices.size());
      for (std::size_t group = 0; group * group_size < ranges.size(); ++group) {
        const std::size_t before = count_;
        pick(group_of(ranges, group), group * group_size, &ranges[group * group_size]);
        for (std::size_t i = before; i < count_; ++i) {
          picked_[i] = picks.indices[static_cast<std::size_t>(picked_[i])];
        }
        draw_if_full();
      }
    }
    draw_picked(count_);
  }

 private:
  static constexpr std::size_t drawn_at_once = 256;
  static constexpr std::size_t most = drawn_at_once + group_size;

  void pick(std::span<const RowRange> ranges, std::size_t first, const RowRange* upcoming) {
    count_ += static_cast<std::size_t>(with_isa(isa_, [&]<Isa chosen>() {
      return select_in_band<chosen>(ranges, band_, static_cast<int>(first), &picked_[count_],
                                    upcoming);
    }));
  }

  void draw_if_full() {
    if (count_ >= drawn_at_once) draw_picked(count_ - count_ % selection_slack);
  }

  /// Vector code reads primitives side by side, so scattered ones are first copied together.
  void draw_picked(std::size_t drawn) {
    if (drawn == 0) return;
    const std::span<const std::int32_t> indices(picked_.data(), drawn);
    const std::span<const P> batch = batch_;
    if (batch.size_bytes() >= distant_batch_bytes) {
      for (const std::int32_t index : indices)
        prefetch_ends(batch.subspan(static_cast<std::size_t>(index), 1));
    }
    // Raw storage, because constructing the primitives would cost a small band more than drawing.
    alignas(P) std::array<std::byte, most * sizeof(P)> storage;
    P* const copies = reinterpret_cast<P*>(storage.data());
    for (std::size_t i = 0; i < drawn; ++i) {
      const P& original = batch[static_cast<std::size_t>(indices[i])];
      if constexpr (std::same_as<P, Polygon>) prefetch_ends(original.points);
      std::memcpy(copies + i, &original, sizeof(P));
    }
    painter_.draw({copies, drawn});
    count_ -= drawn;
    std::memmove(picked_.data(), picked_.data() + drawn, count_ * sizeof(std::int32_t));
  }

  Isa isa_;
  Rect band_;
  std::span<const P> batch_;
  Paint& painter_;
  std::size_t count_ = 0;
  std::array<std::int32_t, most + selection_slack> picked_;
};

/// Bands number the primitives in 32 bits.
inline constexpr std::size_t largest_banded_batch =
    std::numeric_limits<std::int32_t>::max() - group_size;

/// The whole call, limits included. `painter_for(band)` gives each band its Painter.
template <FamilyMember P>
void draw_in_bands(const CanvasView& canvas, std::span<const P> batch, const Execution& execution,
                   const Tiling& tiling, std::invocable<Rect> auto painter_for) {
  const RowRanges rows = row_ranges_of(batch, canvas.height(), execution, tiling);
  if (rows.all() == no_rows) return;
  const std::vector<int> edges = rows.band_edges(tiling);
  std::optional<Zones> zones;
  if (tiling.zones > 1) {
    zones.emplace(std::span(rows.primitives.get(), batch.size()), edges, execution, tiling);
  }
  run_tasks(execution, tiling.threads, static_cast<int>(edges.size()) - 1, [&](int task) {
    const auto index = static_cast<std::size_t>(task);
    const Rect band = {0, edges[index], canvas.width(), edges[index + 1]};
    if (band.empty()) return;
    auto painter = painter_for(band);
    BandReplay<P, decltype(painter)> replay(execution.isa, band, batch, painter);
    if (zones) {
      replay.replay(zones->picks_for(index));
    } else {
      replay.replay(rows);
    }
    painter.finish();
  });
}

}  // namespace rasterbench::kernels
