// Paints the planes of masks/planes.hpp, in tiles of as many rows as a vector has bytes. A tile's
// part of every plane is first gathered in the layout of the steep one. There a byte is eight rows
// of one column, so a vector of them, tested for one bit, is the mask of a run of one row.

#include "kernels/core/integers.hpp"
#include "kernels/simd/masks/marking.hpp"
#include "kernels/simd/pixel_bits.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// Swaps the rows and columns of each word's 8×8 bits.
Words transposed(Words blocks) {
  const auto exchange = [&blocks](int distance, Word where) {
    const Words differing = (blocks ^ (blocks >> distance)) & Words(where);
    blocks ^= differing ^ (differing << distance);
  };
  exchange(7, 0x00AA00AA00AA00AA);
  exchange(14, 0x0000CCCC0000CCCC);
  exchange(28, 0x00000000F0F0F0F0);
  return blocks;
}

/// The marks of a rectangle whose corner begins a strip of each plane.
class MarkTile {
 public:
  static constexpr int most_columns = 2048;

  MarkTile(const Rect& tile, std::span<const Planes> all) : tile_(tile) {
    const auto used =
        static_cast<std::size_t>(divide_up(tile.width(), vector_bytes) + 1) * vector_bytes;
    for (Strip& strip : strips_) std::memset(strip.data(), 0, used);
    for (const Planes& planes : all) {
      const Rect part = planes.marked.intersection(tile);
      if (part.empty()) continue;
      const int first = (part.left - tile.left) / vector_bytes * vector_bytes;
      gather_steep(planes, first, part.right - tile.left);
      gather_shallow(planes, first, part.right - tile.left);
    }
  }

  /// The byte of the tile's first column in the strip of row `y`. A vector of zeros comes before
  /// it.
  [[nodiscard]] const std::uint8_t* columns_at(int y) const {
    return strips_[static_cast<std::size_t>((y - tile_.top) / strip_steps)].data() + vector_bytes;
  }

 private:
  using Strip = std::array<std::uint8_t, vector_bytes + most_columns>;

  void gather_steep(const Planes& planes, int first, int end) {
    const int x = tile_.left - planes.area.left;
    for (int row = 0; row < tile_.height(); row += strip_steps) {
      const std::uint8_t* const from =
          planes.memory + planes.steep.offset(tile_.top + row - planes.area.top, x);
      std::uint8_t* const to =
          strips_[static_cast<std::size_t>(row / strip_steps)].data() + vector_bytes;
      for (int column = first; column < end; column += vector_bytes)
        store_vector(to + column, load_vector(to + column) | load_vector(from + column));
    }
  }

  void gather_shallow(const Planes& planes, int first, int end) {
    const std::ptrdiff_t pitch = planes.shallow.pitch;
    const std::uint8_t* from =
        planes.memory +
        planes.shallow.offset(tile_.left + first - planes.area.left, tile_.top - planes.area.top);
    for (int column = first; column < end; column += strip_steps, from += pitch) {
      // These lie too far apart for the CPU to guess, and may be in another core's cache.
      __builtin_prefetch(from + 16 * pitch);
      const Ints rows = load_vector(from);
      if (!any(rows != 0)) continue;
      std::array<Word, Words::size> blocks;
      transposed(std::bit_cast<Words>(rows)).store_unaligned(blocks.data());
      asm("" : "+m"(blocks));  // As in Lanes.
#pragma GCC unroll 8
      for (std::size_t block = 0; block < blocks.size(); ++block)
        mark_word(strips_[block].data() + vector_bytes + column, blocks[block]);
    }
  }

  Rect tile_;
  alignas(vector_bytes) std::array<Strip, Words::size> strips_;
};

/// The byte of each column that a vector of pixels covers. Its bit i is the pixel in row i.
template <PixelType Pixel>
Ints load_columns(const std::uint8_t* bytes) {
  return pixel_size<Pixel> == 1 ? load_vector(bytes) : load_bytes(bytes);
}

/// Paints a vector's width of `rows` rows.
template <PixelType Pixel>
void paint_columns(std::uint8_t* address, std::ptrdiff_t stride, int rows, Ints columns,
                   Ints pattern) {
  using Pixels = xsimd::batch<Pixel, Arch>;
#pragma GCC unroll 8
  for (int row = 0; row < rows; ++row, address += stride) {
    __builtin_prefetch(address + strip_steps * stride);
    const Pixels bit(static_cast<Pixel>(1U << row));
    const Pixels painted =
        xsimd::select((std::bit_cast<Pixels>(columns) & bit) == Pixels(0),
                      std::bit_cast<Pixels>(load_vector(address)), std::bit_cast<Pixels>(pattern));
    store_vector(address, std::bit_cast<Ints>(painted));
  }
}

/// Paints `part`, which lies in one strip of the steep plane. `columns` begins with its first
/// column.
template <PixelType Pixel>
void paint_strip(Surface<Pixel> surface, const Rect& part, const std::uint8_t* columns,
                 Color color) {
  constexpr int width = vector_bytes / pixel_size<Pixel>;
  if (surface.clip.width() < width) {
    for (int y = part.top; y < part.bottom; ++y) {
      for (int x = part.left; x < part.right; ++x) {
        if ((columns[x - part.left] >> (y - part.top) & 1) != 0)
          surface.set(x, y, encode<Pixel>(color));
      }
    }
    return;
  }
  const Ints pattern(repeated<Pixel>(color));
  // The places with marks are listed first, since a branch on each would often be mispredicted.
  std::array<int, MarkTile::most_columns / width> places;
  std::size_t count = 0;
#pragma GCC unroll 4
  for (int next = part.left; next < part.right; next += width) {
    places[count] = next;
    count += any(load_columns<Pixel>(columns + (next - part.left)) != 0) ? 1U : 0U;
  }
  const auto paint_rows = [&](int rows) {
    for (const int place : std::span(places.data(), count)) {
      // The last vector overlaps the one before it, and so stays inside the clip.
      const int x = std::min(place, surface.clip.right - width);
      paint_columns<Pixel>(surface.at(x, part.top), surface.stride, rows,
                           load_columns<Pixel>(columns + (x - part.left)), pattern);
    }
  };
  // With a constant count, the loop over the rows unrolls.
  if (part.height() == strip_steps) return paint_rows(strip_steps);
  paint_rows(part.height());
}

template <PixelType Pixel>
void paint_marked(std::span<const Planes> all, Surface<Pixel> surface, Color color) {
  const Rect& rows = surface.clip;
  Rect marked;
  for (const Planes& planes : all) marked = marked.joined(planes.marked.intersection(rows));
  if (marked.empty()) return;
  const int first_column = marked.left - (marked.left - rows.left) % vector_bytes;
  for (int top = marked.top - (marked.top - rows.top) % vector_bytes; top < marked.bottom;
       top += vector_bytes) {
    const int bottom = std::min(top + vector_bytes, marked.bottom);
    for (int left = first_column; left < marked.right; left += MarkTile::most_columns) {
      const int right = std::min(left + MarkTile::most_columns, marked.right);
      const MarkTile tile({left, top, right, bottom}, all);
      for (int y = top; y < bottom; y += strip_steps) {
        paint_strip(surface, {left, y, right, std::min(y + strip_steps, rows.bottom)},
                    tile.columns_at(y), color);
      }
    }
  }
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void paint_planes<RASTERBENCH_ISA::this_isa>(std::span<const Planes> all,
                                                              const CanvasView& canvas,
                                                              const Rect& rows, Color color) {
  with_surface(canvas, rows,
               [&](auto surface) { RASTERBENCH_ISA::paint_marked(all, surface, color); });
}

}  // namespace rasterbench::kernels
