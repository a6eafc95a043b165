// Lanes clip the points and find their addresses, which leaves one load and one store for each.
// Marking them in a plane first is no faster, even for a million.

#include "kernels/families/line/points.hpp"
#include "kernels/machine/cpu.hpp"
#include "kernels/simd/records.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

template <PixelType Pixel>
void store_each_point(Surface<Pixel> surface, std::span<const Point> points, Pixel value) {
  constexpr std::size_t at_once = 256;
  const Rect clip = surface.clip;
  std::uint8_t* const first_row = first_row_of(surface);
  const Ints stride(static_cast<std::int32_t>(surface.stride));
  for (; points.size() >= at_once; points = points.subspan(at_once)) {
    std::array<std::int32_t, at_once> offsets;
    std::size_t count = 0;
    for (std::size_t i = 0; i < at_once; i += lanes) {
      const auto [x, y] = load_pairs(&points[i]);
      const Ints row = y - clip.top;
      const Compactor inside((x | (clip.right - 1 - x) | row | (clip.bottom - 1 - y)) >= 0);
      inside.store_chosen(&offsets[count],
                          product(row, stride) + product(x, Ints(pixel_size<Pixel>)));
      count += static_cast<std::size_t>(inside.count());
    }
    const std::span<const std::int32_t> found(offsets.data(), count);
    if (prefetches_pixels) {
      for (const std::int32_t offset : found) {
        prefetch_for_store(first_row + offset);
        store_pixel(first_row + offset, value);
      }
    } else {
#pragma GCC unroll 8
      for (const std::int32_t offset : found) store_pixel(first_row + offset, value);
    }
  }
  for (const Point point : points) {
    if (clip.contains(point.x, point.y)) surface.set(point.x, point.y, value);
  }
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void store_points<RASTERBENCH_ISA::this_isa>(const CanvasView& canvas,
                                                              const Rect& slab,
                                                              std::span<const Point> points,
                                                              Color color) {
  with_surface(canvas, slab, [&]<PixelType Pixel>(Surface<Pixel> surface) {
    RASTERBENCH_ISA::store_each_point(surface, points, encode<Pixel>(color));
  });
}

}  // namespace rasterbench::kernels
