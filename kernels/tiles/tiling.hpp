#pragma once

#include <cstddef>

namespace rasterbench::kernels {

/// How a call is cut up. A tile is a band of whole rows, so that no two threads share a cache line
/// or a masked store.
struct Tiling {
  int threads = 1;
  int bands = 1;  ///< With one band, only Loop::masks can use threads: see shares.hpp.
  /// If not 0, each band has just this many rows, and `bands` is only how many are expected.
  int band_rows = 0;
  /// If not 0, the bands get equal work and not equal heights, judged by this many primitives.
  std::size_t balancing_samples = 0;
  /// For that judgement: how many of a primitive's rows cost as much as one part's set-up.
  float rows_per_part = 0;
  /// If above 1, neighbouring bands form this many zones, which pick their primitives first.
  int zones = 1;
};

}  // namespace rasterbench::kernels
