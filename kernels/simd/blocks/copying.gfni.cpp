// Copies a band between a canvas and its blocks. A vector from each of eight rows holds the same
// pixels as eight blocks, so the copy is a transposition of 8×8 runs of eight bytes:
//
//     row 0    A0 B0 ... H0            block A    A0 A1 ... A7
//     row 1    A1 B1 ... H1    <->     block B    B0 B1 ... B7
//     ...                              ...

#include <algorithm>

#include "kernels/simd/blocks/grid.hpp"
#include "kernels/simd/vector.hpp"

// NOLINTBEGIN(portability-simd-intrinsics)
namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

using Square = std::array<Ints, block_side>;

/// Three rounds of zipping vector i with vector i + 4.
Square transposed(Square runs) {
  const Ints front = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11);
  const Ints back = _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15);
#pragma GCC unroll 3
  for (int round = 0; round < 3; ++round) {
    const Square old = runs;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      runs[2 * i] = _mm512_permutex2var_epi64(old[i], front, old[i + 4]);
      runs[2 * i + 1] = _mm512_permutex2var_epi64(old[i], back, old[i + 4]);
    }
  }
  return runs;
}

/// Eight blocks side by side, and where their pixels lie in the canvas.
struct Stripe {
  std::uint8_t* blocks;
  std::uint8_t* pixels;
  std::ptrdiff_t stride;
  std::size_t rows;   ///< How many lie in the band.
  __mmask64 columns;  ///< Those that lie in the canvas.

  [[nodiscard]] std::uint8_t* row(std::size_t i) const {
    return pixels + static_cast<std::ptrdiff_t>(i) * stride;
  }
};

template <void copy(const Stripe&)>
void for_each_stripe(const CanvasView& canvas, const BlockGrid& grid, int row) {
  const int top = grid.band.top + row * block_side;
  const int width = canvas.width();
  Stripe stripe = {grid.blocks + std::ptrdiff_t{row} * grid.pitch, canvas.row(top), canvas.stride(),
                   static_cast<std::size_t>(std::min(block_side, grid.band.bottom - top)), 0};
  for (int x = 0; x < width; x += vector_bytes) {
    stripe.pixels = canvas.row(top) + x;
    stripe.columns = _bzhi_u64(~0ULL, static_cast<unsigned>(std::min(width - x, vector_bytes)));
    copy(stripe);
    stripe.blocks += block_side * block_bytes;
  }
}

void copy_in(const Stripe& stripe) {
  Square runs;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < block_side; ++i) {
    runs[i] =
        i < stripe.rows ? Ints(_mm512_maskz_loadu_epi8(stripe.columns, stripe.row(i))) : Ints(0);
  }
  runs = transposed(runs);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < block_side; ++i)
    store_vector(stripe.blocks + i * block_bytes, runs[i]);
}

void copy_out(const Stripe& stripe) {
  Square runs;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < block_side; ++i)
    runs[i] = load_vector(stripe.blocks + i * block_bytes);
  runs = transposed(runs);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < block_side; ++i) {
    if (i < stripe.rows) _mm512_mask_storeu_epi8(stripe.row(i), stripe.columns, runs[i]);
  }
}

}  // namespace
}  // namespace RASTERBENCH_ISA

[[gnu::flatten]] void copy_to_blocks(const CanvasView& canvas, const BlockGrid& grid) {
  namespace isa = RASTERBENCH_ISA;
  for (int row = 0; row < grid.rows; ++row) isa::for_each_stripe<isa::copy_in>(canvas, grid, row);
}

[[gnu::flatten]] void copy_from_blocks(const CanvasView& canvas, const BlockGrid& grid) {
  namespace isa = RASTERBENCH_ISA;
  // Last row first, while it is still in the cache.
  for (int row = grid.rows - 1; row >= 0; --row)
    isa::for_each_stripe<isa::copy_out>(canvas, grid, row);
}

}  // namespace rasterbench::kernels
// NOLINTEND(portability-simd-intrinsics)
