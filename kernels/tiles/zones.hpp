#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "kernels/tiles/binning.hpp"

namespace rasterbench::kernels {

/// With many bands, each would scan the whole batch for its few primitives. So neighbouring bands
/// form a zone, which scans the batch once. Its bands then scan only what the zone has picked.
class Zones {
 public:
  /// What one task has picked for a zone, out of one share of the batch.
  struct Picks {
    std::vector<std::int32_t> indices;
    std::vector<RowRange> ranges;  ///< Of those primitives, then `selection_slack` times `no_rows`.
  };

  /// `ranges` must be followed by `selection_slack` times `no_rows`.
  Zones(std::span<const RowRange> ranges, std::span<const int> band_edges,
        const Execution& execution, const Tiling& tiling);

  /// In the batch's order.
  [[nodiscard]] std::span<const Picks> picks_for(std::size_t band) const {
    return std::span(picks_).subspan(band / bands_in_zone_ * shares_, shares_);
  }

 private:
  std::size_t bands_in_zone_;
  std::size_t shares_;
  std::vector<Picks> picks_;
};

}  // namespace rasterbench::kernels
