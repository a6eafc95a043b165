#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "kernels/core/memory.hpp"
#include "kernels/core/surface.hpp"

namespace rasterbench::kernels {

/// What a scalar fill works on. A pixel inside `area()` is open if the fill should take it, and
/// taking it paints it and closes it. `take(y, left, right)` takes left <= x < right.
template <class T>
concept Region = requires(T region, int x, int y) {
  { region.area() } -> std::convertible_to<Rect>;
  { region.is_open(x, y) } -> std::same_as<bool>;
  region.take(x, y);
  region.take(y, x, x);
};

/// A Region in which the paint itself closes a pixel.
template <PixelType Pixel, std::predicate<Pixel> IsOpen>
class PaintedRegion {
 public:
  /// `is_open(paint)` must be false.
  PaintedRegion(Surface<Pixel> surface, Pixel paint, IsOpen is_open)
      : surface_(surface), paint_(paint), is_open_(is_open) {}

  [[nodiscard]] const Rect& area() const { return surface_.clip; }
  [[nodiscard]] bool is_open(int x, int y) const { return is_open_(surface_.get(x, y)); }
  void take(int x, int y) const { surface_.set(x, y, paint_); }
  void take(int y, int left, int right) const { surface_.fill(y, left, right, paint_); }

 private:
  Surface<Pixel> surface_;
  Pixel paint_;
  IsOpen is_open_;
};

/// Everything but the border. A pixel may have had the paint's colour from the start, so a bit for
/// each pixel says whether the fill has been there.
template <PixelType Pixel>
class BorderedRegion {
 public:
  BorderedRegion(Surface<Pixel> surface, Pixel paint, Pixel border)
      : surface_(surface),
        paint_(paint),
        border_(border),
        row_words_((surface.clip.right + 63) / 64),
        taken_(static_cast<std::uint64_t*>(zeroed_scratch(
            static_cast<std::size_t>(row_words_ * surface.clip.bottom) * sizeof(std::uint64_t)))),
        top_(surface.clip.bottom) {}
  BorderedRegion(const BorderedRegion&) = delete;
  BorderedRegion& operator=(const BorderedRegion&) = delete;
  ~BorderedRegion() {
    if (top_ < bottom_) std::fill(&word(0, top_), &word(0, bottom_), 0);
  }

  [[nodiscard]] const Rect& area() const { return surface_.clip; }

  [[nodiscard]] bool is_open(int x, int y) const {
    const Pixel value = surface_.get(x, y);
    return value != border_ && (value != paint_ || (word(x, y) >> (x & 63) & 1) == 0);
  }

  void take(int x, int y) {
    surface_.set(x, y, paint_);
    word(x, y) |= std::uint64_t{1} << (x & 63);
    note_row(y);
  }

  void take(int y, int left, int right) {
    surface_.fill(y, left, right, paint_);
    for (int x = left; x < right; x = (x | 63) + 1) {
      word(x, y) |= ~std::uint64_t{0} >> (64 - std::min(right - x, 64)) << (x & 63);
    }
    note_row(y);
  }

 private:
  [[nodiscard]] std::uint64_t& word(int x, int y) const {
    return taken_[y * row_words_ + (x >> 6)];
  }

  void note_row(int y) {
    top_ = std::min(top_, y);
    bottom_ = std::max(bottom_, y + 1);
  }

  Surface<Pixel> surface_;
  Pixel paint_;
  Pixel border_;
  std::ptrdiff_t row_words_;
  std::uint64_t* taken_;
  int top_;  ///< Bits are set only in the rows top_ <= y < bottom_.
  int bottom_ = 0;
};

// Each with_region() calls `spread` with the Region of a fill whose seed is on the surface, unless
// the fill can change nothing.

template <PixelType Pixel>
void with_region(Surface<Pixel> surface, const FloodFill& fill, auto spread) {
  const Pixel old = surface.get(fill.seed.x, fill.seed.y);
  const auto paint = encode<Pixel>(fill.color);
  if (paint == old) return;
  PaintedRegion region(surface, paint, [old](Pixel value) { return value == old; });
  spread(region);
}

template <PixelType Pixel>
void with_region(Surface<Pixel> surface, const BoundaryFill& fill, auto spread) {
  BorderedRegion region(surface, encode<Pixel>(fill.color), encode<Pixel>(fill.border));
  spread(region);
}

/// A boundary fill with the textbook's test, which takes the fill colour for a border too.
struct TextbookBoundaryFill : BoundaryFill {};

template <PixelType Pixel>
void with_region(Surface<Pixel> surface, const TextbookBoundaryFill& fill, auto spread) {
  const auto paint = encode<Pixel>(fill.color);
  const auto border = encode<Pixel>(fill.border);
  PaintedRegion region(surface, paint,
                       [=](Pixel value) { return value != border && value != paint; });
  spread(region);
}

}  // namespace rasterbench::kernels
