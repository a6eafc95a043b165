// A canvas holds two kinds of pixel. Most kernels store a colour as it was given, with straight
// alpha. A blend mixes all four channels, so on a transparent canvas it leaves the colour
// multiplied by its coverage. The bytes alone do not tell which kind a pixel is.
//
// So for straight alpha, the scene is drawn a second time, with every colour premultiplied. Blends
// are then right, whatever lies beneath them. Where the two pictures agree, the pixel keeps its
// bytes. Elsewhere it was blended, and its colour is the second picture's divided by its alpha.

#include "harness/commands/drawing/picture.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "kernels/core/kernel.hpp"
#include "kernels/core/surface.hpp"

namespace rasterbench::harness {
namespace {

Color premultiplied(Color color) {
  const auto scaled = [&color](int channel) {
    return static_cast<std::uint8_t>((channel * color.a + 127) / 255);
  };
  return {scaled(color.r), scaled(color.g), scaled(color.b), color.a};
}

Color with_straight_alpha(Color color) {
  if (color.a == 0) return {0, 0, 0, 0};
  const auto divided = [&color](int channel) {
    return static_cast<std::uint8_t>(std::min(255, (channel * 255 + color.a / 2) / color.a));
  };
  return {divided(color.r), divided(color.g), divided(color.b), color.a};
}

Color color_at(const CanvasView& canvas, int x, int y) {
  return std::bit_cast<Color>(pixel_at(canvas, x, y));
}

void set_color(const CanvasView& canvas, int x, int y, Color color) {
  if (canvas.format() == PixelFormat::gray8) {
    canvas.row(y)[x] = kernels::encode<kernels::Gray8>(color);
  } else {
    std::memcpy(canvas.row(y) + std::ptrdiff_t{4} * x, &color, sizeof color);
  }
}

Canvas filled_canvas(datasets::CanvasSize size, PixelFormat format, Color color) {
  Canvas canvas(size.width, size.height, format);
  const CanvasView& view = canvas.view();
  for (int x = 0; x < size.width; ++x) set_color(view, x, 0, color);
  for (int y = 1; y < size.height; ++y) std::memcpy(view.row(y), view.row(0), row_bytes(view));
  return canvas;
}

/// A seed fill could spread further on `twin`, where two colours may have become one. So it runs
/// on `canvas` alone, and the pixels that it changed are carried over.
void fill_both(const CanvasView& canvas, const CanvasView& twin, const kernels::Batch& fills,
               const DrawBatch& draw) {
  Canvas before(canvas.width(), canvas.height(), canvas.format());
  before.copy_from(canvas);
  draw(canvas, fills);
  for (int y = 0; y < canvas.height(); ++y) {
    if (std::memcmp(canvas.row(y), before.view().row(y), row_bytes(canvas)) == 0) continue;
    for (int x = 0; x < canvas.width(); ++x) {
      if (pixel_at(canvas, x, y) != pixel_at(before.view(), x, y))
        set_color(twin, x, y, premultiplied(color_at(canvas, x, y)));
    }
  }
}

void draw_with_straight_alpha(const CanvasView& canvas, const datasets::Scene& scene,
                              Color background, const DrawBatch& draw) {
  const Canvas twin = filled_canvas(*scene.canvas, canvas.format(), premultiplied(background));
  scene.for_each_run([&](const datasets::PrimitiveList& list) {
    if (list.family().reads_canvas) {
      fill_both(canvas, twin.view(), list.batch(), draw);
    } else {
      draw(canvas, list.batch());
      const auto color_of = [&list](std::size_t i) { return premultiplied(list.batch().color(i)); };
      draw(twin.view(), list.recolored(color_of).batch());
    }
  });
  for (int y = 0; y < canvas.height(); ++y) {
    for (int x = 0; x < canvas.width(); ++x) {
      const Color blended = color_at(twin.view(), x, y);
      if (premultiplied(color_at(canvas, x, y)) != blended)
        set_color(canvas, x, y, with_straight_alpha(blended));
    }
  }
}

}  // namespace

Canvas draw_picture(const datasets::Scene& scene, const PictureSettings& settings,
                    const DrawBatch& draw) {
  Canvas canvas = filled_canvas(*scene.canvas, settings.format, settings.background);
  const auto blends = [](const datasets::PrimitiveList& list) { return list.family().blends; };
  if (settings.alpha == Alpha::straight && settings.format == PixelFormat::rgba32 &&
      std::any_of(scene.lists.begin(), scene.lists.end(), blends)) {
    draw_with_straight_alpha(canvas.view(), scene, settings.background, draw);
  } else {
    scene.for_each_run([&](const auto& run) { draw(canvas.view(), run.batch()); });
  }
  return canvas;
}

Canvas magnified(const CanvasView& canvas, int scale) {
  Canvas large(canvas.width() * scale, canvas.height() * scale, canvas.format());
  const CanvasView& view = large.view();
  const std::ptrdiff_t pixel_bytes = bytes_per_pixel(canvas.format());
  for (int y = 0; y < view.height(); ++y) {
    for (int x = 0; x < view.width(); ++x) {
      std::copy_n(canvas.row(y / scale) + x / scale * pixel_bytes, pixel_bytes,
                  view.row(y) + x * pixel_bytes);
    }
  }
  return large;
}

}  // namespace rasterbench::harness
