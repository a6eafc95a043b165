#pragma once

#include <optional>
#include <span>

#include "kernels/core/with_isa.hpp"
#include "kernels/simd/blocks/grid.hpp"
#include "rasterbench/canvas.hpp"

namespace rasterbench::kernels {

/// Whether this CPU can draw in the block layout with `isa` on such a canvas.
bool suits_blocks(PixelFormat format, Isa isa);

/// A thread keeps this much scratch memory from one call to the next. No plan asks for more, but
/// a band can turn out taller than planned.
inline constexpr std::size_t kept_scratch_bytes = std::size_t{4} << 20;

/// What a band of this size takes.
std::size_t scratch_bytes_for(int width, int height);

/// Copies a band to the calling thread's scratch memory. Nothing if there is no room.
std::optional<BlockGrid> open_blocks(const CanvasView& canvas, const Rect& band);

/// Copies it back.
void close_blocks(const CanvasView& canvas, const BlockGrid& grid);

/// draw_in_blocks(), which is compiled only for x86-64. Elsewhere no grid is ever opened.
template <FamilyMember P>
std::size_t block_loop([[maybe_unused]] const BlockGrid& grid,
                       [[maybe_unused]] std::span<const P> batch) {
#if defined(__x86_64__)
  const WideRegisterScope scope;
  return draw_in_blocks(grid, batch);
#else
  return 0;
#endif
}

}  // namespace rasterbench::kernels
