#include <gd.h>

#include <cstring>
#include <stdexcept>

#include "harness/implementations/peers/angles.hpp"
#include "harness/implementations/peers/peer.hpp"
#include "harness/system/os/large_stack.hpp"

namespace rasterbench::peers {
namespace {

/// libgd fills one ring. Going out to each further ring and back along the same edge joins them
/// without changing what the even-odd rule fills.
struct JoinedRings {
  using Record = rb_polygon;
  explicit JoinedRings(const rb_polygon& polygon) {
    decline_unless(fills_as_evenodd(polygon));
    for_each_ring(polygon, [this](Ring ring) {
      const bool is_further = !points.empty();
      if (is_further) points.push_back(points.front());
      for (const rb_point point : ring) points.push_back({point.x, point.y});
      if (is_further) points.push_back({ring.front().x, ring.front().y});
    });
  }

  mutable std::vector<gdPoint> points;  // gdImageFilledPolygon only reads them.
};

/// libgd takes equal angles for a whole turn, so an arc keeps at least one degree.
struct ArcInWholeDegrees : ArcInDegrees {
  explicit ArcInWholeDegrees(const rb_arc& arc) : ArcInDegrees(arc) {}

  int first = static_cast<int>(std::lround(from));
  int last = std::max(static_cast<int>(std::lround(to)), first + 1);
};

template <class Fill>
struct FourWay : Fill {
  using Record = Fill;
  explicit FourWay(const Fill& fill) : Fill(fill) { decline_unless(fill.neighbors == 4); }
};

/// libgd draws only on its own images: one with a palette of 256 grays for gray8, and a true-colour
/// one, whose alpha has seven bits and runs backward, for rgba32.
class Image {
 public:
  // Its polygons multiply two differences in 32 bits.
  static constexpr std::int32_t reach = 23'000;

  explicit Image(const rb_canvas& canvas)
      : canvas_(canvas),
        image_(is_gray() ? gdImageCreate(canvas.width, canvas.height)
                         : gdImageCreateTrueColor(canvas.width, canvas.height)) {
    if (!image_) throw std::runtime_error("libgd could not make an image of this size");
    for (int level = 0; level < gdMaxColors && is_gray(); ++level) {
      gdImageColorAllocate(get(), level, level, level);
    }
    gdImageAlphaBlending(get(), gdEffectReplace);
  }

  int ink(rb_color color) const { return is_gray() ? rb_gray_level(color) : true_color(color); }

  void load() {
    for (int y = 0; y < canvas_.height; ++y) {
      if (is_gray()) {
        std::copy_n(row<std::uint8_t>(y), canvas_.width, image_->pixels[y]);
      } else {
        std::transform(row<rb_color>(y), row<rb_color>(y) + canvas_.width, image_->tpixels[y],
                       true_color);
      }
    }
  }

  void read_back() {
    for (int y = 0; y < canvas_.height; ++y) {
      if (is_gray()) {
        std::copy_n(image_->pixels[y], canvas_.width, row<std::uint8_t>(y));
      } else {
        std::transform(row<rb_color>(y), row<rb_color>(y) + canvas_.width, image_->tpixels[y],
                       row<rb_color>(y), updated);
      }
    }
  }

  void line(const rb_line& line, int ink) {
    gdImageLine(get(), line.from.x, line.from.y, line.to.x, line.to.y, ink);
  }

  void thick_line(const rb_thick_line& thick, int ink) {
    gdImageSetThickness(get(), thick.width);
    line({thick.from, thick.to, thick.color}, ink);
  }

  void aa_line(const rb_line& aa_line, int ink) {
    gdImageSetAntiAliased(get(), ink);
    line(aa_line, gdAntiAliased);
  }

  void ellipse(const rb_ellipse& ellipse, int ink) {
    gdImageEllipse(get(), ellipse.center.x, ellipse.center.y, 2 * ellipse.radius_x,
                   2 * ellipse.radius_y, ink);
  }

  void filled_ellipse(const rb_ellipse& ellipse, int ink) {
    gdImageFilledEllipse(get(), ellipse.center.x, ellipse.center.y, 2 * ellipse.radius_x,
                         2 * ellipse.radius_y, ink);
  }

  void circle(const rb_circle& circle, int ink) { ellipse(as_ellipse(circle), ink); }
  void disc(const rb_circle& disc, int ink) { filled_ellipse(as_ellipse(disc), ink); }

  void arc(const ArcInWholeDegrees& arc, int ink) {
    gdImageArc(get(), arc.center.x, arc.center.y, 2 * arc.radius, 2 * arc.radius, arc.first,
               arc.last, ink);
  }

  void sector(const ArcInWholeDegrees& sector, int ink) {
    gdImageFilledArc(get(), sector.center.x, sector.center.y, 2 * sector.radius, 2 * sector.radius,
                     sector.first, sector.last, ink, gdPie);
  }

  void polygon(const JoinedRings& rings, int ink) {
    gdImageFilledPolygon(get(), rings.points.data(), static_cast<int>(rings.points.size()), ink);
  }

  void flood(const FourWay<rb_flood>& fill, int ink) {
    if (holds(fill.seed)) gdImageFill(get(), fill.seed.x, fill.seed.y, ink);
  }

  void boundary(const FourWay<rb_boundary>& fill, int inside) {
    if (!holds(fill.seed)) return;
    stack_.run(
        [&] { gdImageFillToBorder(get(), fill.seed.x, fill.seed.y, ink(fill.border), inside); });
  }

 private:
  bool holds(rb_point point) const { return gdImageBoundsSafe(get(), point.x, point.y) != 0; }

  static int true_color(rb_color color) {
    return gdTrueColorAlpha(color.r, color.g, color.b, gdAlphaMax - color.a / 2);
  }

  /// A pixel that libgd left alone keeps its eighth bit of alpha.
  static rb_color updated(rb_color old, int drawn) {
    if (true_color(old) == drawn) return old;
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    return {byte(gdTrueColorGetRed(drawn)), byte(gdTrueColorGetGreen(drawn)),
            byte(gdTrueColorGetBlue(drawn)),
            byte((gdAlphaMax - gdTrueColorGetAlpha(drawn)) * 255 / gdAlphaMax)};
  }

  gdImage* get() const { return image_.get(); }
  bool is_gray() const { return canvas_.format == RB_GRAY8; }
  template <class Pixel>
  Pixel* row(int y) const {
    return reinterpret_cast<Pixel*>(canvas_.pixels + y * canvas_.stride);
  }

  rb_canvas canvas_;
  Owned<gdImage, &gdImageDestroy> image_;
  /// gdImageFillToBorder calls itself for each run of pixels, and a run may be one pixel.
  harness::os::LargeStack stack_{std::size_t{160} * static_cast<std::size_t>(canvas_.width) *
                                 static_cast<std::size_t>(canvas_.height)};
};

/// On an image with a palette, libgd draws a plain line in place of an antialiased one.
rb_kernel rgba32_only(rb_kernel row) noexcept {
  row.formats = RB_RGBA32;
  return row;
}

const rb_kernel kernels[] = {
    kernel<Each<&Image::line>>("line", "libgd", "gdImageLine; breaks ties its own way"),
    kernel<Each<&Image::circle>>("circle", "libgd", "gdImageEllipse; steps its own way"),
    kernel<Each<&Image::disc>>("disc", "libgd", "gdImageFilledEllipse; steps its own way"),
    kernel<Each<&Image::polygon>>("polygon", "libgd",
                                  "gdImageFilledPolygon, even-odd only; also draws the outline"),
    kernel<Each<&Image::ellipse>>("ellipse", "libgd", "gdImageEllipse; steps its own way"),
    kernel<Each<&Image::filled_ellipse>>("filled-ellipse", "libgd",
                                         "gdImageFilledEllipse; steps its own way"),
    kernel<Each<&Image::arc>>("arc", "libgd", "gdImageArc; a line for each whole degree"),
    kernel<Each<&Image::sector>>("sector", "libgd",
                                 "gdImageFilledArc; a polygon with a corner for each whole degree"),
    kernel<Each<&Image::flood>>(
        "flood", "libgd",
        "gdImageFill, 4 neighbours only; on zeros, it leaks round a wall at the right edge"),
    kernel<Each<&Image::boundary>>(
        "boundary", "libgd", "gdImageFillToBorder, 4 neighbours only; stops at its own colour"),
    rgba32_only(kernel<Each<&Image::aa_line>>(
        "aa-line", "libgd", "gdImageLine, gdAntiAliased, rgba32 only; weighs its own way")),
    kernel<Each<&Image::thick_line>>("thick-line", "libgd",
                                     "gdImageLine with a thickness; cuts the ends along an axis"),
};

}  // namespace

const char* library_version() { return gdVersionString(); }

}  // namespace rasterbench::peers

RB_PLUGIN(rasterbench::peers::kernels)
