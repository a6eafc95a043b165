// Paints the planes of masks/planes.hpp, in slabs of as many rows as a vector has bytes. A slab's
// part of the shallow plane is first folded into the steep one. There a byte is eight rows of one
// column, so a vector of them, tested for one bit, is the mask of a run of one row.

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

/// The strip that holds step `along`, at position `across`. Both count from the area's corner.
std::uint8_t* strip_at(const Planes& planes, const Plane& plane, int along, int across) {
  return planes.memory + plane.origin + along / strip_steps * plane.pitch + across;
}

/// `slab` is in the area's coordinates, and begins at a strip of each plane.
void fold_slab(const Planes& planes, const Rect& slab) {
  const std::ptrdiff_t shallow_pitch = planes.shallow.pitch;
  const std::ptrdiff_t steep_pitch = planes.steep.pitch;
  const std::uint8_t* from = strip_at(planes, planes.shallow, slab.left, slab.top);
  std::uint8_t* to = strip_at(planes, planes.steep, slab.top, slab.left);
  for (int x = slab.left; x < slab.right;
       x += strip_steps, from += shallow_pitch, to += strip_steps) {
    const Ints rows = load_vector(from);
    if (!any(rows != 0)) continue;
    std::array<Word, Words::size> columns;
    transposed(std::bit_cast<Words>(rows)).store_unaligned(columns.data());
    asm("" : "+m"(columns));  // As in Lanes.
#pragma GCC unroll 8
    for (std::size_t block = 0; block < columns.size(); ++block)
      mark_word(to + static_cast<std::ptrdiff_t>(block) * steep_pitch, columns[block]);
  }
}

/// Paints a vector's width of `rows` rows. Bit i of a column's byte is its pixel in row i.
template <PixelType Pixel>
void paint_columns(std::uint8_t* address, std::ptrdiff_t stride, int rows,
                   const std::uint8_t* bytes, Ints pattern) {
  using Pixels = xsimd::batch<Pixel, Arch>;
  const Ints columns = pixel_size<Pixel> == 1 ? load_vector(bytes) : load_bytes(bytes);
  if (!any(columns != 0)) return;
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

/// Paints `part`, which lies in one strip of the steep plane. `columns[x]` is column x's byte.
template <PixelType Pixel>
void paint_strip(Surface<Pixel> surface, const Rect& part, const std::uint8_t* columns,
                 Color color) {
  constexpr int width = vector_bytes / pixel_size<Pixel>;
  if (surface.clip.width() < width) {
    for (int y = part.top; y < part.bottom; ++y) {
      for (int x = part.left; x < part.right; ++x) {
        if ((columns[x] >> (y - part.top) & 1) != 0) surface.set(x, y, encode<Pixel>(color));
      }
    }
    return;
  }
  const Ints pattern(repeated<Pixel>(color));
  const auto paint_rows = [&](int rows) {
    for (int next = part.left; next < part.right; next += width) {
      // The last vector overlaps the one before it, and so stays inside the clip.
      const int x = std::min(next, surface.clip.right - width);
      paint_columns<Pixel>(surface.at(x, part.top), surface.stride, rows, columns + x, pattern);
    }
  };
  // With a constant count, the loop over the rows unrolls.
  if (part.height() == strip_steps) return paint_rows(strip_steps);
  paint_rows(part.height());
}

template <PixelType Pixel>
void paint_marked(const Planes& planes, Surface<Pixel> surface, Color color) {
  const Rect& clip = surface.clip;
  const Rect& area = planes.area;
  const Rect marked = planes.marked.intersection(clip);
  if (marked.empty()) return;
  const int left = marked.left - (marked.left - clip.left) % vector_bytes;
  for (int top = marked.top - (marked.top - clip.top) % vector_bytes; top < marked.bottom;
       top += vector_bytes) {
    const int bottom = std::min(top + vector_bytes, marked.bottom);
    fold_slab(planes,
              {left - area.left, top - area.top, marked.right - area.left, bottom - area.top});
    for (int y = top; y < bottom; y += strip_steps) {
      paint_strip(surface, {left, y, marked.right, std::min(y + strip_steps, clip.bottom)},
                  strip_at(planes, planes.steep, y - area.top, -area.left), color);
    }
  }
}

void clear_plane(const Planes& planes, const Plane& plane, int first_step, int end_step, int first,
                 int end) {
  for (int step = first_step - first_step % strip_steps; step < end_step; step += strip_steps)
    std::memset(strip_at(planes, plane, step, first), 0, static_cast<std::size_t>(end - first));
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void paint_planes<RASTERBENCH_ISA::this_isa>(Planes& planes,
                                                              const CanvasView& canvas,
                                                              Color color) {
  if (planes.marked.empty()) return;
  with_surface(canvas, planes.clip(),
               [&](auto surface) { RASTERBENCH_ISA::paint_marked(planes, surface, color); });
  const int left = planes.marked.left - planes.area.left;
  const int top = planes.marked.top - planes.area.top;
  const int right = left + planes.marked.width();
  const int bottom = top + planes.marked.height();
  RASTERBENCH_ISA::clear_plane(planes, planes.shallow, left, right, top, bottom);
  RASTERBENCH_ISA::clear_plane(planes, planes.steep, top, bottom, left, right);
  planes.marked = {};
}

}  // namespace rasterbench::kernels
