#include "harness/implementations/limit.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "kernels/core/surface.hpp"

namespace rasterbench::harness {
namespace {

/// A path's pixels share no vector, so the best case is a store each that never misses.
template <kernels::PixelType Pixel>
class ScalarStores final : public Drawing {
 public:
  explicit ScalarStores(std::uint64_t pixels) : pixels_(pixels) {}

  void draw() override {
    // Volatile, or the compiler would merge the stores and drop all but the last round.
    volatile Pixel* const cells = cells_.data();
    std::uint64_t left = pixels_;
    for (; left >= round_pixels; left -= round_pixels) {
#pragma GCC unroll 64
      for (std::size_t i = 0; i < round_pixels; ++i) cells[i] = static_cast<Pixel>(left);
    }
    for (; left > 0; --left) cells[left] = static_cast<Pixel>(left);
  }

 private:
  static constexpr std::size_t round_pixels = 64;

  alignas(64) std::array<Pixel, round_pixels> cells_{};
  std::uint64_t pixels_;
};

/// Fills from the top of the canvas, and starts again when it is full.
class PlainFill final : public Drawing {
 public:
  explicit PlainFill(const DrawCall& call) : canvas_(call.canvas), pixels_(call.pixels) {}

  void draw() override {
    const auto pixel_bytes = static_cast<std::uint64_t>(bytes_per_pixel(canvas_.format()));
    const std::uint64_t row = static_cast<std::uint64_t>(canvas_.width()) * pixel_bytes;
    const bool is_packed = static_cast<std::uint64_t>(canvas_.stride()) == row;
    const int most_rows = is_packed ? static_cast<int>(longest_run / row) : 1;
    int y = 0;
    for (std::uint64_t left = pixels_ * pixel_bytes; left > 0;) {
      const int rows = std::min(most_rows, canvas_.height() - y);
      const std::uint64_t run = std::min(left, row * static_cast<std::uint64_t>(rows));
      std::memset(canvas_.row(y), 0xFF, run);
      left -= run;
      y = (y + rows) % canvas_.height();
    }
  }

 private:
  /// In bytes, and at least a row. On megabytes at once, memset bypasses the cache and is slower.
  static constexpr std::uint64_t longest_run = 8 * max_canvas_side;

  CanvasView canvas_;
  std::uint64_t pixels_;
};

std::unique_ptr<Drawing> prepare_limit(const DrawCall& call) {
  if (call.pixels == 0) return nullptr;
  if (call.batch.family().fills_area) return std::make_unique<PlainFill>(call);
  if (call.canvas.format() == PixelFormat::gray8) {
    return std::make_unique<ScalarStores<kernels::Gray8>>(call.pixels);
  }
  return std::make_unique<ScalarStores<kernels::Rgba32>>(call.pixels);
}

}  // namespace

LoadedImplementation limit_implementation(const kernels::Family& family) {
  return {
      {.family = std::string(family.name),
       .name = "limit",
       .role = reports::Role::limit,
       .promise = Promise::none,
       .description = family.fills_area ? "A plain fill of as many pixels over the canvas"
                                        : "One scalar store a pixel, into the first-level cache"},
      nullptr,
      prepare_limit};
}

}  // namespace rasterbench::harness
