#include "harness/execution/verification/picture_bytes.hpp"

#include "harness/execution/verification/difference.hpp"
#include "reports/files/crc.hpp"

namespace rasterbench::harness {

void send_picture(const CanvasView& packed, const CanvasView& padded,
                  const reports::ByteSink& sink) {
  const auto send = [&sink](const CanvasView& canvas) {
    for (int y = 0; y < canvas.height(); ++y)
      sink({reinterpret_cast<const char*>(canvas.row(y)), row_bytes(canvas)});
  };
  send(packed);
  if (compare_pixels(packed, padded).pixels > 0) send(padded);
}

std::string picture_hash(const CanvasView& packed, const CanvasView& padded) {
  reports::Crc crc;
  send_picture(packed, padded, [&crc](std::string_view row) { crc.add(row); });
  return crc.text();
}

std::vector<CanvasView> drawings_in(std::string& bytes, int width, int height, PixelFormat format) {
  const std::ptrdiff_t stride = std::ptrdiff_t{width} * bytes_per_pixel(format);
  const std::ptrdiff_t size = stride * height;
  std::vector<CanvasView> drawings;
  if (std::ssize(bytes) != size && std::ssize(bytes) != 2 * size) return drawings;
  for (std::ptrdiff_t start = 0; start < std::ssize(bytes); start += size)
    drawings.emplace_back(bytes.data() + start, width, height, format, stride);
  return drawings;
}

}  // namespace rasterbench::harness
