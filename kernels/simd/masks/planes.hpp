#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "kernels/core/families.hpp"
#include "kernels/core/rect.hpp"
#include "rasterbench/isa.hpp"

// One-bit planes. Within a run of one colour, order does not matter and a pixel is one bit. So the
// run is first *marked* in planes that fit the cache, and then *painted* on the canvas, once.
//
// A plane is cut into strips eight steps wide, with a byte for each position across the steps. A
// path moves across by at most one position a step. Eight of its steps, a piece, therefore lie in
// eight consecutive bytes, and marking them is one 64-bit OR:
//
//     byte v       . . . . . . # #
//     byte v + 1   . . . # # # . .
//     byte v + 2   # # # . . . . .
//
// Steps along x go to the shallow plane, whose strips are upright. Steps along y go to the steep
// plane, whose strips are level. Painting joins the two. They are then cleared for the next run.
//
// The planes reach a margin beyond their clip, and the margin is never painted. What overhangs the
// clip by less needs no clipping.
namespace rasterbench::kernels {

inline constexpr int strip_steps = 8;
inline constexpr int plane_margin = 32;

struct Plane {
  int origin;  ///< The byte of the area's top left, counted from Planes::memory.
  int pitch;   ///< Bytes from one strip to the next.

  /// The byte of step `along` at position `across`, both counted from the area's top left.
  [[nodiscard]] int offset(int along, int across) const {
    return origin + (along >> 3) * pitch + across;
  }
};

struct Planes {
  std::uint8_t* memory;
  Rect area;  ///< The clip and its margin.
  Plane shallow;
  Plane steep;
  Rect marked{};  ///< A part of the area that holds every bit that is set.

  [[nodiscard]] Rect clip() const { return area.grown(-plane_margin); }

  void note_marked(const Rect& box) { marked = marked.joined(box.intersection(area)); }
};

/// The most scratch memory for one pair of planes. It is enough for 5,120 by 2,880 pixels.
inline constexpr std::size_t most_plane_bytes = std::size_t{4} << 20;
/// The same for all the pairs that threads share.
inline constexpr std::size_t most_shared_plane_bytes = std::size_t{16} << 20;

/// What the planes for a clip of this size take.
std::size_t plane_bytes_for(int width, int height);

/// Whether `count` of those keep within both limits.
bool planes_fit(int width, int height, int count);

/// The first of `count` empty pairs of planes, plane_bytes_for() apart, in the calling thread's
/// scratch memory. Nothing if they do not fit, or if there is no room. They must be cleared before
/// the thread marks or fills anything else.
std::optional<Planes> open_planes(const Rect& clip, int count = 1);

/// Marks a valid run. A family's masks.isa.cpp specialises it.
template <Isa isa, FamilyMember P>
void mark_planes(Planes& planes, std::span<const P> run);

/// Marks the pixels left <= x < right of row y, which lie in the clip. It is for the rare primitive
/// that suits no lane, and leaves Planes::marked to its caller.
void mark_span(const Planes& planes, int y, int left, int right);

/// Planes are painted in slabs of at most this many rows.
inline constexpr int slab_rows = 64;

/// Gives the colour to those pixels of `rows` that any of the planes has marked. All have one clip,
/// and `rows` begins a multiple of `slab_rows` below its top.
template <Isa isa>
void paint_planes(std::span<const Planes> all, const CanvasView& canvas, const Rect& rows,
                  Color color);

void clear_planes(Planes& planes);

/// The bits of a piece's heading.
inline constexpr int heads_backward = 1;  ///< Its steps go toward lower coordinates.
inline constexpr int heads_down = 2;      ///< So do its moves across. It then starts in byte 7.

/// A piece's 64 bits are `shapes[256 · heading + parities] & steps[256 · backward + chosen]`. Bit i
/// of `parities` is the lowest bit of step i's position, which changes just where the path moves.
/// Bit i of `chosen` says whether step i is part of the path.
struct PieceTables {
  std::array<std::uint64_t, std::size_t{4} * 256> shapes;
  std::array<std::uint64_t, std::size_t{2} * 256> steps;
};
extern const PieceTables piece_tables;

}  // namespace rasterbench::kernels
