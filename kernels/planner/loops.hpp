#pragma once

#include <optional>

#include "kernels/planner/plan.hpp"
#include "kernels/simd/blocks/band.hpp"
#include "kernels/simd/dispatch.hpp"
#include "kernels/simd/masks/planes.hpp"
#include "kernels/tiles/bands.hpp"
#include "kernels/tiles/shares.hpp"

// A family's loops, and how each of them draws a batch in a given tiling.
namespace rasterbench::kernels {

template <FamilyMember P>
struct Loops {
  using Primitive = P;

  Coverage coverage;
  /// The scalar fallback, which must set the pixels that the vector code sets. Null where
  /// the vector code is always the faster.
  void (*scalar)(const CanvasView& canvas, const Rect& clip, std::span<const P> batch) = nullptr;
  bool has_blocks = false;  ///< Whether it has draw_in_blocks().
  bool has_masks = false;   ///< Whether it has mark_planes().
  /// For up to `few` primitives an estimate would take as long as drawing, so `auto` makes none.
  /// It calls `draw_few`, which is mostly the loop `few_loop`.
  std::size_t few = 0;
  Loop few_loop = Loop::simd;
  decltype(Kernel::draw) draw_few = nullptr;
};

template <const auto& loops>
using PrimitiveOf = typename std::remove_cvref_t<decltype(loops)>::Primitive;

template <const auto& loops>
bool has_scalar() {
  const auto scalar = loops.scalar;  // GCC warns of a test on the constant itself.
  return scalar != nullptr;
}

template <const auto& loops>
LoopList loops_of(PixelFormat format, Isa isa, bool with_masks) {
  LoopList list;
  if (has_scalar<loops>()) list.add(Loop::scalar);
  list.add(Loop::simd);
  if (loops.has_blocks && suits_blocks(format, isa)) list.add(Loop::blocks);
  if (loops.has_masks && with_masks) list.add(Loop::masks);
  return list;
}

/// The Painter of tiles/bands.hpp for any Loop.
template <const auto& loops>
class LoopPainter {
 public:
  LoopPainter(Loop loop, Isa isa, const CanvasView& canvas, const Rect& band)
      : loop_(loop), isa_(isa), canvas_(canvas), band_(band) {
    if (loop == Loop::blocks) grid_ = open_blocks(canvas, band);
    if (loop == Loop::masks) planes_ = open_planes(band);
  }

  void draw(std::span<const PrimitiveOf<loops>> batch) {
    if (loop_ == Loop::scalar && has_scalar<loops>()) return loops.scalar(canvas_, band_, batch);
    if constexpr (loops.has_masks) {
      if (planes_) {
        color_ = batch.front().color;
        return with_isa(isa_, [&]<Isa isa>() { mark_planes<isa>(*planes_, batch); });
      }
    }
    if constexpr (loops.has_blocks) {
      if (grid_) batch = batch.subspan(block_loop(*grid_, batch));
      if (batch.empty()) return;
      // After a primitive that does not suit the block layout, the rest of the band is in rows.
      finish();
    }
    draw_in_slabs(isa_, canvas_, band_, batch);
  }

  void finish() {
    if (grid_) close_blocks(canvas_, *grid_);
    grid_.reset();
    if (!planes_) return;
    with_isa(isa_, [&]<Isa isa>() { paint_planes<isa>({&*planes_, 1}, canvas_, band_, color_); });
    clear_planes(*planes_);
  }

 private:
  Loop loop_;
  Isa isa_;
  const CanvasView& canvas_;
  Rect band_;
  // Without the memory for these, the simd loop stands in.
  std::optional<BlockGrid> grid_;
  std::optional<Planes> planes_;
  Color color_{};
};

inline bool is_banded(std::size_t primitives, const Tiling& tiling) {
  return tiling.bands > 1 && primitives <= largest_banded_batch;
}

/// Draws a batch, which for Loop::masks must be one run. Unless it is banded, it must be valid.
template <const auto& loops>
void draw_in_loop(const CanvasView& canvas, std::span<const PrimitiveOf<loops>> batch,
                  const Execution& execution, Loop loop, const Tiling& tiling) {
  const auto painter_for = [&](const Rect& band) {
    return LoopPainter<loops>(loop, execution.isa, canvas, band);
  };
  if (is_banded(batch.size(), tiling))
    return draw_in_bands(canvas, batch, execution, tiling, painter_for);
  if constexpr (loops.has_masks) {
    if (loop == Loop::masks && tiling.threads > 1 &&
        draw_in_shares(canvas, batch, execution, tiling.threads))
      return;
  }
  LoopPainter<loops> painter = painter_for(bounds(canvas));
  painter.draw(batch);
  painter.finish();
}

}  // namespace rasterbench::kernels
