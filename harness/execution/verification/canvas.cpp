#include "harness/execution/verification/canvas.hpp"

#include <memory>

#include "harness/system/memory.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::size_t canvas_alignment = 64;
// More than the widest vector, and such that rows start at every multiple of four in a cache line.
constexpr std::size_t row_padding = 68;
constexpr std::size_t guard_rows = 4;

/// Varies with the place, so that no colour passes for a guard everywhere.
std::uint8_t guard_byte(std::ptrdiff_t offset) {
  return static_cast<std::uint8_t>(static_cast<std::uint32_t>(offset) * 0x9E3779B1U >> 24 | 1U);
}

CanvasView allocate_pixels(std::vector<std::uint8_t>& bytes, int width, int height,
                           PixelFormat format, Rows rows, std::size_t padding) {
  const std::size_t row =
      static_cast<std::size_t>(width) * static_cast<std::size_t>(bytes_per_pixel(format)) + padding;
  const std::size_t stride = rows == Rows::packed ? row : (row + 3) / 4 * 4 + row_padding;
  const std::size_t margin = guard_rows * stride + 4 * canvas_alignment;
  const std::size_t size = stride * static_cast<std::size_t>(height) + 2 * margin;
  require_memory(size, "a canvas");
  bytes.resize(size);

  void* pixels = bytes.data() + margin;
  std::size_t space = size - margin;
  std::align(canvas_alignment, 1, pixels, space);
  return {pixels, width, height, format, static_cast<std::ptrdiff_t>(stride)};
}

}  // namespace

Canvas::Canvas(int width, int height, PixelFormat format, Rows rows, std::size_t padding)
    : view_(allocate_pixels(bytes_, width, height, format, rows, padding)) {
  reset_guards();
}

void Canvas::fill(std::uint8_t byte) {
  for (int y = 0; y < view_.height(); ++y) std::memset(view().row(y), byte, row_bytes(view_));
}

void Canvas::copy_from(const CanvasView& source) {
  for (int y = 0; y < view_.height(); ++y) {
    std::memcpy(view().row(y), source.row(y), row_bytes(view_));
  }
}

/// Visits each guard byte's offset from pixel (0, 0), in order.
template <class Visit>
void Canvas::for_each_guard(Visit visit) const {
  const std::ptrdiff_t first = bytes_.data() - view_.row(0);
  std::ptrdiff_t offset = first;
  for (int y = 0; y < view_.height(); ++y) {
    for (; offset < y * view_.stride(); ++offset) visit(offset);
    offset += static_cast<std::ptrdiff_t>(row_bytes(view_));
  }
  for (; offset < first + std::ssize(bytes_); ++offset) visit(offset);
}

void Canvas::reset_guards() {
  std::uint8_t* origin = view_.row(0);
  for_each_guard([origin](std::ptrdiff_t offset) { origin[offset] = guard_byte(offset); });
}

std::optional<Point> Canvas::damaged_guard() const {
  std::optional<std::ptrdiff_t> damaged;
  for_each_guard([&](std::ptrdiff_t offset) {
    if (view_.row(0)[offset] != guard_byte(offset) && !damaged) damaged = offset;
  });
  if (!damaged) return std::nullopt;
  const std::ptrdiff_t stride = view_.stride();
  const std::ptrdiff_t column = (*damaged % stride + stride) % stride;
  return Point{static_cast<std::int32_t>(column / bytes_per_pixel(view_.format())),
               static_cast<std::int32_t>((*damaged - column) / stride)};
}

void write_picture(const std::filesystem::path& file, const CanvasView& canvas,
                   reports::ImageFormat format) {
  const reports::ImageView image{canvas.row(0), canvas.width(), canvas.height(),
                                 bytes_per_pixel(canvas.format()), canvas.stride()};
  reports::write_image(file, image, format);
}

}  // namespace rasterbench::harness
