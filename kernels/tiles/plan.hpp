#pragma once

#include <optional>
#include <span>
#include <vector>

#include "kernels/core/kernel.hpp"
#include "kernels/tiles/load.hpp"
#include "kernels/tiles/row_range.hpp"

namespace rasterbench::kernels {

/// An exact scalar kernel that `auto` may use instead, with its own Costs.
struct ScalarRival {
  decltype(Kernel::draw) draw;
  float head_start;  ///< What vector code spends on a call before it draws anything.
  float set_up;
  float step;
  /// A batch below this size goes to it without an estimate, which would take as long as drawing.
  std::size_t takes_fewer_than = 0;

  /// Its arithmetic, less its head start.
  [[nodiscard]] float cost(const Load& load) const {
    return set_up * load.parts + step * load.steps - head_start;
  }
};

/// What a family's vector code spends on a Load, besides its cache lines. They are nanoseconds with
/// AVX-512, but only their proportions matter, and those only roughly.
struct Costs {
  Coverage coverage;
  float set_up;  ///< For each part.
  float step;
  float survey;  ///< To find a part's rows and hand it to a band.
  float cut;     ///< For each further band that a part lies in.
  /// A primitive on its own never has enough pixels to repay bands.
  bool is_thin = false;
  std::optional<ScalarRival> rival{};
};

/// Narrower vectors take longer over everything but the stores.
constexpr float vector_slowness(Isa isa) {
  if (isa == Isa::avx512) return 1;
  return isa == Isa::avx2 ? 1.7F : 2.5F;
}

/// A tile is a band of whole rows, so that no two threads share a cache line or a masked store.
struct TilePlan {
  int threads;
  int bands;
  /// If not 0, each band has just this many rows, and `bands` is only how many are expected.
  int band_rows = 0;
};

/// What is to be drawn, where and how.
struct Work {
  const Costs& costs;
  const Load& load;
  const CanvasView& canvas;
  const Execution& execution;
};

/// What vector code spends on everything but the stores.
inline float arithmetic_cost(const Work& work) {
  const auto& [costs, load, canvas, execution] = work;
  const bool lacks_masks_for_spans = costs.coverage == Coverage::area &&
                                     canvas.format() == PixelFormat::rgba32 &&
                                     execution.isa != Isa::avx512;
  const float step = costs.step * (lacks_masks_for_spans ? 1.2F : 1);
  return vector_slowness(execution.isa) * (costs.set_up * load.parts + step * load.steps);
}

/// The bands that should be fastest on exactly the execution's threads.
TilePlan plan_bands(const Work& work);

/// The same, on as many of those threads as the load repays. Nothing if the rival should be faster.
std::optional<TilePlan> plan_threads_and_bands(const Work& work);

/// With one band a thread, none can help another out. If the batch repays sampling, each then gets
/// as many primitives, and not as many rows.
bool is_balanced(const TilePlan& plan, std::size_t primitives);

/// Cuts `all`, which holds each of `ranges`: the first row of each band, then the row after the
/// last. A band may be empty.
std::vector<int> band_edges(const TilePlan& plan, RowRange all, std::span<const RowRange> ranges);

}  // namespace rasterbench::kernels
