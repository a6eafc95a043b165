#include <SDL.h>

#include <stdexcept>

#include "harness/implementations/peers/chains.hpp"
#include "harness/implementations/peers/peer.hpp"

namespace rasterbench::peers {
namespace {

void require(bool succeeded) {
  if (!succeeded) throw std::runtime_error(SDL_GetError());
}

/// SDL has no gray format, and searches a palette for every colour. In RGB332, a gray level's bits
/// pass straight through.
class SoftwareRenderer : public InPlace {
 public:
  // Its clipping multiplies two differences in 32 bits.
  static constexpr std::int32_t reach = 23'000;

  explicit SoftwareRenderer(const rb_canvas& canvas)
      : gray_(canvas.format == RB_GRAY8),
        surface_(SDL_CreateRGBSurfaceWithFormatFrom(
            canvas.pixels, canvas.width, canvas.height, gray_ ? 8 : 32,
            static_cast<int>(canvas.stride),
            gray_ ? SDL_PIXELFORMAT_RGB332 : SDL_PIXELFORMAT_RGBA32)) {
    require(surface_ != nullptr);
    // By default a line becomes a list of points first.
    SDL_SetHintWithPriority(SDL_HINT_RENDER_LINE_METHOD, "2", SDL_HINT_OVERRIDE);
    renderer_.reset(SDL_CreateSoftwareRenderer(surface_.get()));
    require(renderer_ != nullptr);
  }

  SDL_Color ink(rb_color color) const {
    if (!gray_) return {color.r, color.g, color.b, color.a};
    const unsigned level = rb_gray_level(color);
    return {static_cast<Uint8>(level & 0xE0U), static_cast<Uint8>(level << 3U & 0xE0U),
            static_cast<Uint8>(level << 6U), SDL_ALPHA_OPAQUE};
  }

  void line(const rb_line& line, SDL_Color ink) {
    SDL_SetRenderDrawColor(get(), ink.r, ink.g, ink.b, ink.a);
    require(SDL_RenderDrawLine(get(), line.from.x, line.from.y, line.to.x, line.to.y) == 0);
  }

  void lines(const Chains<SDL_Point>& run) {
    const SDL_Color color = ink(run.color);
    SDL_SetRenderDrawColor(get(), color.r, color.g, color.b, color.a);
    const SDL_Point* start = run.points.data();
    for (const int size : run.sizes)
      require(SDL_RenderDrawLines(get(), std::exchange(start, start + size), size) == 0);
  }

  SDL_Renderer* get() { return renderer_.get(); }

 private:
  bool gray_;
  Owned<SDL_Surface, &SDL_FreeSurface> surface_;
  Owned<SDL_Renderer, &SDL_DestroyRenderer> renderer_;
};

/// Vertices carry their own colours, so the whole batch is one call.
class Triangles final : public Pass {
 public:
  explicit Triangles(const rb_task& task) : renderer_(task.canvas) {
    // Its edge functions multiply two doubled differences in 32 bits.
    constexpr std::int32_t reach = 8000;
    for (const rb_polygon& polygon : records_within<rb_polygon>(task, reach)) {
      decline_unless(polygon.point_count == 3 && polygon.ring_count <= 1);
      for (const rb_point point : Ring(polygon.points, 3)) {
        const SDL_FPoint position{static_cast<float>(point.x), static_cast<float>(point.y)};
        vertices_.push_back({position, renderer_.ink(polygon.color), {}});
      }
    }
  }

  void load() override {}
  void draw() override {
    require(SDL_RenderGeometry(renderer_.get(), nullptr, vertices_.data(),
                               static_cast<int>(vertices_.size()), nullptr, 0) == 0);
    require(SDL_RenderFlush(renderer_.get()) == 0);
  }
  void read_back() override {}

 private:
  SoftwareRenderer renderer_;
  std::vector<SDL_Vertex> vertices_;
};

const rb_kernel kernels[] = {
    kernel<Each<&SoftwareRenderer::line>>(
        "line", "sdl2", "SDL_RenderDrawLine; the same pixels until clipping moves an end"),
    kernel<EachRun<&SoftwareRenderer::lines>>(
        "line", "sdl2-lines",
        "SDL_RenderDrawLines for joined lines of one colour; as SDL_RenderDrawLine"),
    kernel<Triangles>("polygon", "sdl2",
                      "SDL_RenderGeometry, triangles only; samples half a pixel further on"),
};

}  // namespace

const char* library_version() {
  static const std::string text = [] {
    SDL_version version;
    SDL_GetVersion(&version);
    return std::to_string(version.major) + "." + std::to_string(version.minor) + "." +
           std::to_string(version.patch);
  }();
  return text.c_str();
}

}  // namespace rasterbench::peers

RB_PLUGIN(rasterbench::peers::kernels)
