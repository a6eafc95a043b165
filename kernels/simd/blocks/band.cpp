#include "kernels/simd/blocks/band.hpp"

#include <cstring>

#include "kernels/core/integers.hpp"
#include "kernels/core/memory.hpp"
#include "kernels/machine/cpu.hpp"

namespace rasterbench::kernels {
namespace {

/// Blocks are copied eight at a time. The spare column makes the count odd, so that a column of
/// blocks lies in every set of the cache.
int pitch_for(int width) {
  return (divide_up(width, block_side * block_side) * block_side + 1) * block_bytes;
}

}  // namespace

bool suits_blocks(PixelFormat format, Isa isa) {
  return format == PixelFormat::gray8 && isa == Isa::avx512 && has_block_instructions();
}

std::size_t scratch_bytes_for(int width, int height) {
  return static_cast<std::size_t>(pitch_for(width)) *
         static_cast<std::size_t>(divide_up(height, block_side) + 2);
}

std::optional<BlockGrid> open_blocks([[maybe_unused]] const CanvasView& canvas, const Rect& band) {
  const int columns = divide_up(band.width(), block_side);
  const int rows = divide_up(band.height(), block_side);
  const int pitch = pitch_for(band.width());
  const std::size_t bytes = scratch_bytes_for(band.width(), band.height());
  const Scratch scratch = thread_scratch(ScratchUse::blocks, bytes);
  if (scratch.memory == nullptr) return std::nullopt;
  // A store with an empty mask never maps its page, and is very slow for as long as it is not.
  if (scratch.is_new) std::memset(scratch.memory, 1, bytes);
  const BlockGrid grid = {scratch.memory + pitch, band, columns, rows, pitch};
#if defined(__x86_64__)
  const WideRegisterScope scope;
  copy_to_blocks(canvas, grid);
#endif
  return grid;
}

void close_blocks([[maybe_unused]] const CanvasView& canvas,
                  [[maybe_unused]] const BlockGrid& grid) {
#if defined(__x86_64__)
  const WideRegisterScope scope;
  copy_from_blocks(canvas, grid);
#endif
  trim_scratch(ScratchUse::blocks, kept_scratch_bytes);
}

}  // namespace rasterbench::kernels
