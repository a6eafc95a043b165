#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <optional>
#include <vector>

#include "rasterbench/canvas.hpp"
#include "rasterbench/primitives.hpp"
#include "reports/files/image.hpp"

namespace rasterbench::harness {

enum class Rows : std::uint8_t { packed, padded };

/// Pixels that start as zeros, on a 64-byte boundary, with guard bytes above and below them and in
/// any row padding.
class Canvas {
 public:
  /// Throws Error if the machine has too little memory. Each row has `padding` bytes after it,
  /// besides any that `rows` gives it.
  Canvas(int width, int height, PixelFormat format, Rows rows = Rows::packed,
         std::size_t padding = 0);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  Canvas(Canvas&&) = default;
  Canvas& operator=(Canvas&&) = default;
  ~Canvas() = default;

  [[nodiscard]] const CanvasView& view() const { return view_; }

  void fill(std::uint8_t byte);
  /// From a canvas of the same size and format.
  void copy_from(const CanvasView& source);

  void reset_guards();
  /// Where the first changed guard byte lies, in the coordinates of an endless canvas.
  [[nodiscard]] std::optional<Point> damaged_guard() const;

 private:
  template <class Visit>
  void for_each_guard(Visit visit) const;

  std::vector<std::uint8_t> bytes_;
  CanvasView view_;
};

inline std::size_t row_bytes(const CanvasView& canvas) {
  return static_cast<std::size_t>(canvas.width()) *
         static_cast<std::size_t>(bytes_per_pixel(canvas.format()));
}

/// A pixel's bytes as one number, to compare with others of the same format.
inline std::uint32_t pixel_at(const CanvasView& canvas, int x, int y) {
  if (canvas.format() == PixelFormat::gray8) return canvas.row(y)[x];
  std::uint32_t pixel = 0;
  std::memcpy(&pixel, canvas.row(y) + x * bytes_per_pixel(PixelFormat::rgba32), sizeof(pixel));
  return pixel;
}

void write_picture(const std::filesystem::path& file, const CanvasView& canvas,
                   reports::ImageFormat format);

}  // namespace rasterbench::harness
