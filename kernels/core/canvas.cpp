#include "rasterbench/canvas.hpp"

#include <limits>
#include <string>

#include "kernels/core/limits.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench {

CanvasView::CanvasView(void* pixels, int width, int height, PixelFormat format,
                       std::ptrdiff_t stride)
    : pixels_(static_cast<std::uint8_t*>(pixels)),
      stride_(stride),
      width_(width),
      height_(height),
      format_(format) {
  for (const std::string& fault :
       {kernels::field_fault({"canvas width", 1, max_canvas_side}, width),
        kernels::field_fault({"canvas height", 1, max_canvas_side}, height)}) {
    if (!fault.empty()) throw Error(fault);
  }
  if (pixels == nullptr) throw Error("the canvas's pixel pointer is null");
  if (format != PixelFormat::gray8 && format != PixelFormat::rgba32) {
    throw Error("the canvas's pixel format is neither gray8 nor rgba32");
  }
  const std::ptrdiff_t row_bytes = std::ptrdiff_t{width} * bytes_per_pixel(format);
  if (stride < row_bytes) {
    throw Error("canvas stride is " + std::to_string(stride) + " bytes, but a row takes " +
                std::to_string(row_bytes));
  }
  if (stride > std::numeric_limits<std::ptrdiff_t>::max() / (std::ptrdiff_t{4} * max_canvas_side)) {
    throw Error("canvas stride is " + std::to_string(stride) + " bytes, more than any memory");
  }
}

}  // namespace rasterbench
