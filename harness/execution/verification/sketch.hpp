#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "kernels/core/rect.hpp"
#include "rasterbench/canvas.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::harness {

struct SketchStyle {
  // The grids' headings.
  std::string_view first{};
  std::string_view second{};
  std::optional<kernels::Rect> part{};  ///< To show, in place of the whole canvas.
  Point shift{};                        ///< Taken off the coordinates that it names.
  bool y_up = false;
};

/// Two drawings on zeros as grids of letters, side by side, and a third grid of their differences.
/// If they would not fit a page, it shows the pixels round the first difference. Unless it shows
/// the whole canvas, its first line says which part.
std::string sketch_of(const CanvasView& first, const CanvasView& second, const SketchStyle& style);

}  // namespace rasterbench::harness
