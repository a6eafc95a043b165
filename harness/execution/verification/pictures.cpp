#include "harness/execution/verification/pictures.hpp"

#include <algorithm>
#include <cmath>

#include "reports/files/inline_png.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Rect;

constexpr int whole_width = 274;  // A seventh of the default canvas.
constexpr int whole_height = 200;
constexpr int detail_width = 137;
constexpr int detail_height = 77;

reports::Picture picture_of(std::string_view kind, const Canvas& canvas, const Rect& window) {
  const CanvasView& view = canvas.view();
  return {.kind = std::string(kind),
          .x = window.left,
          .y = window.top,
          .width = window.width(),
          .height = window.height(),
          .png = reports::encode_inline_png({view.row(0), view.width(), view.height(),
                                             bytes_per_pixel(view.format()), view.stride()})};
}

/// Averages the squares of the values, which is close to averaging light: thin lines stay visible.
void average_block(const CanvasView& canvas, const Rect& block, std::uint8_t* pixel) {
  const int channels = bytes_per_pixel(canvas.format());
  const int count = block.width() * block.height();
  for (int channel = 0; channel < channels; ++channel) {
    std::int64_t squares = 0;
    for (int y = block.top; y < block.bottom; ++y) {
      const std::uint8_t* row = canvas.row(y) + channel;
      for (int x = block.left; x < block.right; ++x)
        squares += row[x * channels] * row[x * channels];
    }
    pixel[channel] =
        static_cast<std::uint8_t>(std::lround(std::sqrt(static_cast<double>(squares) / count)));
  }
}

Canvas reduce(const CanvasView& canvas) {
  const double scale =
      std::min({1.0, double{whole_width} / canvas.width(), double{whole_height} / canvas.height()});
  const auto scaled = [scale](int side) {
    return std::max(1, static_cast<int>(std::lround(side * scale)));
  };
  const int width = scaled(canvas.width());
  const int height = scaled(canvas.height());
  Canvas small(width, height, canvas.format());
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const Rect block{x * canvas.width() / width, y * canvas.height() / height,
                       (x + 1) * canvas.width() / width, (y + 1) * canvas.height() / height};
      average_block(canvas, block, small.view().row(y) + x * bytes_per_pixel(canvas.format()));
    }
  }
  return small;
}

/// The window with the most going on, so that a sparse scene's detail is not blank.
Rect busiest_window(const CanvasView& canvas) {
  Rect busiest{};
  int most_edges = -1;
  for (int top = 0; top < canvas.height(); top += detail_height) {
    for (int left = 0; left < canvas.width(); left += detail_width) {
      const Rect window =
          window_at(kernels::bounds(canvas), {left + detail_width / 2, top + detail_height / 2},
                    detail_width, detail_height);
      if (const int edges = count_edges(canvas, window); edges > most_edges) {
        most_edges = edges;
        busiest = window;
      }
    }
  }
  return busiest;
}

}  // namespace

std::vector<reports::Picture> illustrate(const Verifier& verifier, Illustration illustration,
                                         bool is_sweep_point) {
  std::vector<reports::Picture> pictures;
  if (illustration == Illustration::none) return pictures;
  if (const std::optional<CloseUp>& close_up = verifier.close_up()) {
    pictures = {picture_of("reference", close_up->expected, close_up->window),
                picture_of("kernel", close_up->drawn, close_up->window),
                picture_of("difference", close_up->difference, close_up->window)};
  }
  if (illustration == Illustration::difference) return pictures;
  const CanvasView& drawing = verifier.sample();
  if (!is_sweep_point) {
    pictures.push_back(picture_of("whole", reduce(drawing), kernels::bounds(drawing)));
  }
  if (is_sweep_point || drawing.width() > whole_width || drawing.height() > whole_height) {
    const Rect window = busiest_window(drawing);
    pictures.push_back(picture_of("detail", crop(drawing, window), window));
  }
  return pictures;
}

}  // namespace rasterbench::harness
