#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/core/families.hpp"
#include "kernels/core/rect.hpp"

// The block layout. In a canvas, a cache line is a run of one row, so a line or an outline meets a
// new one at nearly every step. Here a band of a gray8 canvas is copied to scratch memory in which
// a cache line is a block of 8×8 pixels. Drawing goes to the copy, which is then copied back.
//
//     a cache line of the canvas                 a block
//     ..................##............ ...       ......##
//                                                ....##..
//     A stroke sets one or two of its            ...#....
//     pixels. It sets five or six of a           .##.....
//     block's, with one masked store.            #.......
//                                                ........
//                                                ........
//                                                ........
//
// A family's blocks.gfni.cpp cuts its primitives into pieces of eight steps, and blocks/pieces.hpp
// turns each piece into masks. No pixel is clipped on its own. One that overhangs the band lands
// in a part of the scratch memory that is never copied back.
//
// rgba32 in blocks of 4×4 is no faster, since the copy costs about what it saves. Nor is AVX2,
// where a block takes a dozen instructions in place of four.
namespace rasterbench::kernels {

inline constexpr int block_side = 8;
inline constexpr int block_bytes = block_side * block_side;

/// A band's pixels in blocks. Block (0, 0) begins at the band's top left. One more column and one
/// more row of blocks take the stores that miss the band, and one more row comes before them all.
struct BlockGrid {
  std::uint8_t* blocks;  ///< Aligned to a cache line.
  Rect band;
  int columns;
  int rows;
  int pitch;  ///< Bytes from one row of blocks to the next.
};

// These need has_block_instructions().

void copy_to_blocks(const CanvasView& canvas, const BlockGrid& grid);
void copy_from_blocks(const CanvasView& canvas, const BlockGrid& grid);

/// Draws a valid batch, but stops short of a vector of primitives of which one does not suit a
/// lane. Returns how many it drew.
template <FamilyMember P>
std::size_t draw_in_blocks(const BlockGrid& grid, std::span<const P> batch);

}  // namespace rasterbench::kernels
