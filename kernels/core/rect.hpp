#pragma once

#include <algorithm>

#include "rasterbench/canvas.hpp"

namespace rasterbench::kernels {

/// The pixels with left <= x < right and top <= y < bottom.
struct Rect {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  [[nodiscard]] constexpr int width() const { return right - left; }
  [[nodiscard]] constexpr int height() const { return bottom - top; }
  [[nodiscard]] constexpr bool empty() const { return left >= right || top >= bottom; }
  [[nodiscard]] constexpr bool contains(int x, int y) const {
    return left <= x && x < right && top <= y && y < bottom;
  }
  [[nodiscard]] constexpr bool contains(const Rect& other) const {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }
  [[nodiscard]] constexpr Rect intersection(const Rect& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  /// The least that holds the pixels of both.
  [[nodiscard]] constexpr Rect joined(const Rect& other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
  [[nodiscard]] constexpr Rect including(int x, int y) const {
    return {std::min(left, x), std::min(top, y), std::max(right, x + 1), std::max(bottom, y + 1)};
  }
  [[nodiscard]] constexpr Rect grown(int margin) const {
    return {left - margin, top - margin, right + margin, bottom + margin};
  }
};

inline Rect bounds(const CanvasView& canvas) { return {0, 0, canvas.width(), canvas.height()}; }

}  // namespace rasterbench::kernels
