#include "harness/gate/contact_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "datasets/scene/reader.hpp"
#include "harness/execution/verification/job.hpp"

namespace rasterbench::harness {
namespace {

constexpr int panel_width = 320;
constexpr int panel_height = 240;
constexpr int largest_square = 40;
constexpr int sheet_gap = 20;
constexpr int caption_height = 56;
constexpr int letter_height = 12;

std::string label_at(int x, int y, std::string_view words) {
  return fmt::format("color 0\ntext {} {} {} {}\n", x, y, letter_height, words);
}

/// The gaps between the squares make a grid.
std::string squares_at(Point corner, const CanvasView& pixels, int side) {
  std::string scene = fmt::format("color 128\nrect {} {} {} {}\n", corner.x, corner.y,
                                  pixels.width() * side + 1, pixels.height() * side + 1);
  const int size = bytes_per_pixel(pixels.format());
  const int channel = size == 1 ? 0 : 1;
  for (int y = 0; y < pixels.height(); ++y) {
    for (int x = 0; x < pixels.width(); ++x) {
      const std::uint8_t* const pixel = pixels.row(y) + x * size;
      scene += fmt::format("color {} {} {}\nrect {} {} {} {}\n", pixel[0], pixel[channel],
                           pixel[2 * channel], corner.x + x * side + 1, corner.y + y * side + 1,
                           side - 1, side - 1);
    }
  }
  return scene;
}

}  // namespace

Canvas contact_sheet(std::span<const SheetRow> rows) {
  constexpr std::array headings = {"before", "after", "cyan is lost, red is changed"};
  std::string scene;
  int top = 0;
  for (const auto& [title, close_up] : rows) {
    const kernels::Rect& window = close_up.window;
    scene += label_at(sheet_gap, top + 2 * letter_height,
                      fmt::format("{}: x {} to {}, y {} to {}", title, window.left,
                                  window.right - 1, window.top, window.bottom - 1));
    top += caption_height;
    const int side =
        std::min({panel_width / window.width(), panel_height / window.height(), largest_square});
    const std::array panels = {&close_up.expected, &close_up.drawn, &close_up.difference};
    for (std::size_t i = 0; i < panels.size(); ++i) {
      const int left = sheet_gap + static_cast<int>(i) * (panel_width + sheet_gap);
      scene += label_at(left, top - letter_height / 2, headings.at(i));
      scene += squares_at({left, top}, panels.at(i)->view(), side);
    }
    top += window.height() * side + sheet_gap;
  }
  Canvas sheet(3 * panel_width + 5 * sheet_gap, top, PixelFormat::rgba32);
  sheet.fill(255);
  datasets::parse_scene(scene).for_each_run(
      [&sheet](const datasets::PrimitiveList& run) { draw_reference(sheet.view(), run.batch()); });
  return sheet;
}

}  // namespace rasterbench::harness
