#pragma once

#include <array>

#include "kernels/families/conic/contour.hpp"
#include "kernels/families/conic/stamps.hpp"
#include "kernels/machine/cpu.hpp"

// Small conics come from tables that the compiler has filled in (conic/stamps.hpp). A stamp holds
// its shape in three forms, for three ways to store it: a mask for each row, a list of mirrored
// pairs, and a path of steps. Clipping to a band only chooses a range of the stamp's rows.
namespace rasterbench::kernels::RASTERBENCH_ISA {

/// Whether every lane has a stamp that, if at least `width` wide, lies within the clip's columns.
inline bool can_stamp(const ConicLanes& conics, const Rect& clip, int width = 1) {
  const Ints left = conics.x - conics.a;
  const Ints right = left + xsimd::max(conics.a + conics.a + 1, Ints(width));
  return !any(((conics.a | conics.b) >= Stamp::axes) | (left < clip.left) | (right > clip.right));
}

/// Where each lane's stamp goes, and which of its rows lie in the clip.
class StampLanes {
 public:
  template <PixelType Pixel>
  StampLanes(const ConicLanes& conics, const Surface<Pixel>& surface)
      : index_(conics.a * Stamp::axes + conics.b),
        center_((conics.y - surface.clip.top) * static_cast<std::int32_t>(surface.stride) +
                conics.x * pixel_size<Pixel>),
        top_(stamp_row(conics, surface.clip.top)),
        bottom_(stamp_row(conics, surface.clip.bottom)) {}

  [[nodiscard]] const Stamp& stamp(int lane) const {
    return stamps[static_cast<std::size_t>(index_[lane])];
  }
  /// In bytes from the clip's first row.
  [[nodiscard]] std::int32_t center(int lane) const { return center_[lane]; }
  [[nodiscard]] std::size_t top(int lane) const { return static_cast<std::size_t>(top_[lane]); }
  [[nodiscard]] std::size_t bottom(int lane) const {
    return static_cast<std::size_t>(bottom_[lane]);
  }

 private:
  static Ints stamp_row(const ConicLanes& conics, int y) {
    return clamp(y - conics.y, -conics.b, conics.b + 1) + Stamp::axes;
  }

  Lanes index_;
  Lanes center_;
  Lanes top_;
  Lanes bottom_;
};

/// Scalar code sets up a lone outline sooner. Returns false if it needs clipping or has no stamp.
/// The path stays in a register: reading a table among the stores takes up to four times as long
/// where the pixels' addresses end in the same twelve bits as the table's.
template <PixelType Pixel>
bool stamp_alone(Surface<Pixel> surface, const Conic& conic, Color color) {
  if ((conic.a | conic.b) >= Stamp::axes || !surface.clip.contains(conic.box())) return false;
  const int index = conic.a * Stamp::axes + conic.b;
  const Pixel value = encode<Pixel>(color);
  std::uint8_t* upper = surface.at(conic.center.x, conic.center.y - conic.b);
  std::uint8_t* lower = surface.at(conic.center.x, conic.center.y + conic.b);
  std::ptrdiff_t aside = 0;
  for (std::uint64_t path = stamps[static_cast<std::size_t>(index)].path;; path >>= 2) {
    for (std::uint8_t* const middle : {upper, lower}) {
      store_pixel(middle - aside, value);
      store_pixel(middle + aside, value);
    }
    if (path == 0) return true;
    const auto takes = [path](std::uint64_t step) { return std::ptrdiff_t{(path & step) != 0}; };
    aside += takes(Stamp::step_aside) * pixel_size<Pixel>;
    upper += takes(Stamp::step_inwards) * surface.stride;
    lower -= takes(Stamp::step_inwards) * surface.stride;
  }
}

/// Lists the pairs of all the outlines, then stores them in one loop.
template <PixelType Pixel>
void stamp_pairs(Surface<Pixel> surface, const ConicLanes& conics, int count) {
  const StampLanes stamped(conics, surface);
  const Lanes colors(encode_lanes<Pixel>(conics.color));
  const Ints stride(static_cast<std::int32_t>(surface.stride));
  using List = std::array<std::int32_t, lanes * Stamp::most_pairs>;
  List lefts;
  List rights;
  List values;
  std::size_t size = 0;
  for (int lane = 0; lane < count; ++lane) {
    const Stamp& stamp = stamped.stamp(lane);
    const std::size_t first = stamp.pairs_above[stamped.top(lane)];
    const std::size_t pairs = stamp.pairs_above[stamped.bottom(lane)] - first;
    // Most stamps fit in the part that is copied without a branch.
    for (std::size_t i = 0; i < Stamp::most_pairs && (i < Stamp::rows || i < pairs); i += lanes) {
      const Ints pair = load_vector(reinterpret_cast<const std::byte*>(&stamp) +
                                    (first + i) * sizeof(std::int32_t));
      const Ints middle = (pair >> 16) * stride + stamped.center(lane);
      const Ints aside = (pair & 0xFFFF) * pixel_size<Pixel>;
      store_vector(&lefts[size + i], middle - aside);
      store_vector(&rights[size + i], middle + aside);
      store_vector(&values[size + i], Ints(colors[lane]));
    }
    size += pairs;
  }
  std::uint8_t* const base = first_row_of(surface);
  const auto store_all = [&](bool prefetches) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) {
      const auto value = static_cast<Pixel>(values[i]);
      const std::int32_t left = lefts[i];
      const std::int32_t right = rights[i];
      if (prefetches) prefetch_for_store(base + left);
      if (prefetches) prefetch_for_store(base + right);
      store_pixel(base + left, value);
      store_pixel(base + right, value);
    }
  };
  if (prefetches_pixels) return store_all(true);
  store_all(false);
}

/// One masked store a row, or two that overlap.
template <PixelType Pixel>
void stamp_masks(Surface<Pixel> surface, const ConicLanes& conics, int count,
                 Stamp::Masks Stamp::*masks) {
  const StampLanes stamped(conics, surface);
  const Lanes patterns(repeated_lanes<Pixel>(conics.color));
  const Lanes half_widths(conics.a);
  std::uint8_t* const base = first_row_of(surface);
  for (int lane = 0; lane < count; ++lane) {
    const Stamp& stamp = stamped.stamp(lane);
    const Ints pattern(patterns[lane]);
    const int second_window = 2 * half_widths[lane] + 1 - mask_window<Pixel>;
    const std::size_t bottom = stamped.bottom(lane);
    std::ptrdiff_t offset =
        stamped.center(lane) +
        surface.offset(-half_widths[lane], static_cast<int>(stamped.top(lane)) - Stamp::axes);
    for (std::size_t row = stamped.top(lane); row < bottom; ++row, offset += surface.stride) {
      const std::uint32_t mask = (stamp.*masks)[row];
      store_window<Pixel>(base + offset, mask, pattern);
      if (mask_window<Pixel> < Stamp::rows && second_window > 0) {
        store_window<Pixel>(base + offset + second_window * pixel_size<Pixel>,
                            mask >> second_window, pattern);
      }
    }
  }
}

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
