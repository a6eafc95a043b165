#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "harness/execution/verification/job.hpp"

namespace rasterbench::harness {

/// Where in a shape a kernel's pixels are not the reference's. Each such pixel has one kind.
struct Kinds {
  bool tie = false;  ///< A line passes midway between two pixels, and the kernel takes the other.
  bool no_first = false;  ///< A line lacks its first pixel.
  bool no_last = false;
  bool no_point = false;  ///< A line of one pixel lacks it, which is neither of those.
  bool end = false;       ///< Anything else at or past either end of a straight shape.
  bool value = false;     ///< Both set the pixel, to different values.
  bool elsewhere = false;

  [[nodiscard]] Kinds joined(const Kinds& other) const;

  friend auto operator<=>(const Kinds&, const Kinds&) = default;
};

/// Distances are measured up to this many pixels, and anything more counts as one more.
inline constexpr int farthest_measured = 16;

/// How a kernel's drawing of one shape differs from the reference's.
struct ShapeDifference {
  Kinds kinds{};
  bool is_clipped = false;  ///< The shape reaches past the canvas's edge.
  bool is_undrawn = false;  ///< The kernel set no pixel of it.
  /// Along either axis, from a pixel of one drawing to the nearest of the other.
  int farthest = 0;
  std::uint64_t size = 0;  ///< The reference's pixels.

  [[nodiscard]] bool differs() const { return kinds != Kinds{}; }
};

/// Where a shape's pixels lie by the rule.
struct Outline {
  /// On the canvas: a stretch of each row, with `outline_margin` all round the pixels.
  std::vector<kernels::Rect> rows{};
  std::vector<kernels::Rect> outside{};  ///< The spans just off the canvas.
  std::uint64_t pixels = 0;

  [[nodiscard]] bool is_clipped() const { return pixels == 0 || !outside.empty(); }
};

inline constexpr int outline_margin = 3;

/// Of a batch of one, whose family does not read the canvas.
Outline outline_of(const kernels::Batch& shape, const kernels::Rect& canvas);

/// The least that holds the shape's pixels inside `limit`.
kernels::Rect extent_of(const kernels::Batch& shape, const kernels::Rect& limit);

/// Two blank canvases, on which the reference and a case draw the same shapes.
class Sheets {
 public:
  Sheets(const LoadedCase& the_case, datasets::CanvasSize size, PixelFormat format);

  /// A shape that is black is drawn in white. Throws KernelFailure if the case declines the shapes,
  /// fails, or writes outside the canvas.
  void draw(const kernels::Batch& batch, std::span<const std::size_t> shapes);

  /// Looks only at `areas`, which hold no other shape's pixels and do not overlap.
  [[nodiscard]] ShapeDifference compare(const kernels::Batch& shape, const Outline& outline,
                                        std::span<const kernels::Rect> areas) const;
  /// Draws a batch of one, and looks at the whole canvas.
  ShapeDifference draw_alone(const kernels::Batch& shape);

  void wipe(std::span<const kernels::Rect> areas) const;
  [[nodiscard]] bool is_blank() const;

  [[nodiscard]] const CanvasView& wanted() const { return wanted_.view(); }
  [[nodiscard]] const CanvasView& drawn() const { return drawn_.view(); }
  [[nodiscard]] kernels::Rect whole() const { return kernels::bounds(wanted()); }

 private:
  LoadedCase case_;
  Canvas wanted_;
  Canvas drawn_;
  std::vector<std::byte> storage_;
};

}  // namespace rasterbench::harness
