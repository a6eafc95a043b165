#pragma once

#include <array>
#include <cstddef>
#include <random>
#include <vector>

#include "datasets/geo/map.hpp"
#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

/// Watches a reader's positions for a few that lie so far out that fitting would shrink the rest.
/// It keeps only a sample and the four outermost, however many go by.
class OutlierWatch {
 public:
  /// `position` is finite.
  void add(Position position, std::size_t line);

  /// Names the farthest outlier, if there is one.
  void warn(TextSource& text) const;

 private:
  struct Sighting {
    Position position{};
    std::size_t line = 0;
  };

  std::size_t count_ = 0;
  std::vector<Position> sample_;
  std::array<Sighting, 4> outermost_{};  ///< West, east, south and north.
  // NOLINTNEXTLINE(bugprone-random-generator-seed): a file must always get the same warning.
  std::minstd_rand random_;
};

}  // namespace rasterbench::datasets
