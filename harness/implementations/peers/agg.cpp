#include <agg_arc.h>
#include <agg_clip_liang_barsky.h>
#include <agg_curves.h>
#include <agg_gamma_functions.h>
#include <agg_pixfmt_gray.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_outline_aa.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_outline_aa.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_bin.h>
#include <agg_scanline_u.h>

#include <map>
#include <tuple>

#include "harness/implementations/peers/angles.hpp"
#include "harness/implementations/peers/peer.hpp"

namespace rasterbench::peers {
namespace {

/// AGG's aliased renderers blend. On this base they copy, which is faster and is the rule.
template <class Format>
struct Overwriting : agg::renderer_base<Format> {
  using color_type = typename Format::color_type;
  using agg::renderer_base<Format>::renderer_base;

  void blend_pixel(int x, int y, const color_type& color, agg::cover_type /*cover*/) {
    this->copy_pixel(x, y, color);
  }
  void blend_hline(int left, int y, int right, const color_type& color, agg::cover_type /*cover*/) {
    this->copy_hline(left, y, right, color);
  }
};

/// The centre of a pixel in AGG's 24.8 fixed point.
constexpr int subpixel(int coordinate) { return coordinate * 256 + 128; }

/// The corners of an arc, flattened to within half a pixel: without antialiasing, finer is wasted.
agg::arc flattened(const ArcInRadians& arc, double radius) {
  radius += 1.0 / 3;  // How far the chords lie inside the corners' circle, on average.
  agg::arc path;
  path.approximation_scale(0.25);
  path.init(arc.center.x + 0.5, arc.center.y + 0.5, radius, radius, arc.from, arc.to);
  path.rewind(0);
  return path;
}

/// AGG's error terms reach twice the cube of a radius, in 32 bits.
struct SmallEllipse : rb_ellipse {
  using Record = rb_ellipse;
  explicit SmallEllipse(const rb_ellipse& ellipse) : rb_ellipse(ellipse) {
    const std::int64_t longer = std::max(radius_x, radius_y);
    decline_unless(2 * longer * longer * (std::min(radius_x, radius_y) + 2) <= INT32_MAX);
  }
};

struct SmallCircle : SmallEllipse {
  using Record = rb_circle;
  explicit SmallCircle(const rb_circle& circle) : SmallEllipse(as_ellipse(circle)) {}
};

/// The outline renderer keeps a line's cross-section in an array of fixed size.
struct NarrowStroke : rb_thick_line {
  using Record = rb_thick_line;
  explicit NarrowStroke(const rb_thick_line& line) : rb_thick_line(line) {
    decline_unless(width <= 64);
  }
};

/// AGG's two ways to flatten a curve.
struct Incremental {
  agg::curve3_inc quadratic;
  agg::curve4_inc cubic;
};
struct Subdividing {
  agg::curve3_div quadratic;
  agg::curve4_div cubic;
};

template <class Format>
class Renderer : public InPlace {
 public:
  using Ink = typename Format::color_type;
  static constexpr std::int32_t reach = 1 << 17;

  explicit Renderer(const rb_canvas& canvas)
      : rows_(canvas.pixels, static_cast<unsigned>(canvas.width),
              static_cast<unsigned>(canvas.height), static_cast<int>(canvas.stride)) {
    rasterizer_.gamma(agg::gamma_threshold(0.5));
    rasterizer_.clip_box(0, 0, canvas.width, canvas.height);
    smooth_rasterizer_.clip_box(0, 0, canvas.width, canvas.height);
    constexpr int margin = 64;
    outline_renderer_.clip_box(-margin, -margin, canvas.width + margin, canvas.height + margin);
  }

  static Ink ink(rb_color color) {
    if constexpr (std::same_as<Ink, agg::gray8>) {
      return Ink(rb_gray_level(color));
    } else {
      return Ink(color.r, color.g, color.b, color.a);
    }
  }

  void line(const rb_line& line, Ink ink) {
    // Unclipped, AGG would step through every pixel off the canvas.
    constexpr unsigned invisible = 4;
    rb_point from = line.from;
    rb_point to = line.to;
    if (agg::clip_line_segment(&from.x, &from.y, &to.x, &to.y, base_.clip_box()) >= invisible)
      return;
    with_pen(ink, [&](auto& pen) {
      pen.line(subpixel(from.x), subpixel(from.y), subpixel(to.x), subpixel(to.y), true);
    });
  }

  void aa_outline(const rb_line& line, Ink ink) {
    stroke_outline(line.from, line.to, smooth_profile_, ink);
  }

  void aa_scanlines(const rb_line& line, Ink ink) {
    add_stroke(smooth_rasterizer_, line.from, line.to, 1);
    agg::render_scanlines_aa_solid(smooth_rasterizer_, smooth_scanline_, smooth_base_, ink);
  }

  void thick_outline(const NarrowStroke& line, Ink ink) {
    const auto found =
        hard_profiles_.try_emplace(line.width, line.width, agg::gamma_threshold(0.5));
    stroke_outline(line.from, line.to, found.first->second, ink);
  }

  void thick_scanlines(const rb_thick_line& line, Ink ink) {
    add_stroke(rasterizer_, line.from, line.to, line.width);
    agg::render_scanlines_bin_solid(rasterizer_, scanline_, base_, ink);
  }

  template <std::derived_from<SmallEllipse> Shape>
  void outline(const Shape& shape, Ink ink) {
    with_pen(ink, [&](auto& pen) {
      pen.ellipse(shape.center.x, shape.center.y, shape.radius_x, shape.radius_y);
    });
  }

  template <std::derived_from<SmallEllipse> Shape>
  void solid(const Shape& shape, Ink ink) {
    with_pen(ink, [&](auto& pen) {
      pen.solid_ellipse(shape.center.x, shape.center.y, shape.radius_x, shape.radius_y);
    });
  }

  void arc(const ArcInRadians& arc, Ink ink) {
    agg::arc path = flattened(arc, arc.radius);
    with_pen(ink, [&](auto& pen) { follow(path, pen); });
  }

  void sector(const ArcInRadians& sector, Ink ink) {
    agg::arc path = flattened(sector, sector.radius + 0.5);
    rasterizer_.reset();
    rasterizer_.move_to(subpixel(sector.center.x), subpixel(sector.center.y));
    for (double x = 0, y = 0; !agg::is_stop(path.vertex(&x, &y));) rasterizer_.line_to_d(x, y);
    agg::render_scanlines_bin_solid(rasterizer_, scanline_, base_, ink);
  }

  template <class Flattener>
  void bezier(const rb_bezier& curve, Ink ink) {
    auto& [quadratic, cubic] = std::get<Flattener>(flatteners_);
    const auto x = [&curve](int index) { return curve.points[index].x + 0.5; };
    const auto y = [&curve](int index) { return curve.points[index].y + 0.5; };
    const auto draw = [&](auto& path) {
      with_pen(ink, [&](auto& pen) {
        follow(path, pen);
        pen.ren().copy_pixel(curve.points[curve.degree].x, curve.points[curve.degree].y, ink);
      });
    };
    if (curve.degree == 2) {
      quadratic.init(x(0), y(0), x(1), y(1), x(2), y(2));
      draw(quadratic);
    } else {
      cubic.init(x(0), y(0), x(1), y(1), x(2), y(2), x(3), y(3));
      draw(cubic);
    }
  }

  void polygon(const rb_polygon& polygon, Ink ink) {
    rasterizer_.reset();
    rasterizer_.filling_rule(polygon.rule == RB_EVENODD ? agg::fill_even_odd : agg::fill_non_zero);
    for_each_ring(polygon, [this](Ring ring) {
      rasterizer_.move_to(subpixel(ring.front().x), subpixel(ring.front().y));
      for (const rb_point point : ring.subspan(1)) {
        rasterizer_.line_to(subpixel(point.x), subpixel(point.y));
      }
    });
    agg::render_scanlines_bin_solid(rasterizer_, scanline_, base_, ink);
  }

 private:
  static void add_stroke(agg::rasterizer_scanline_aa<>& rasterizer, rb_point from, rb_point to,
                         double width) {
    const std::array<Corner, 4> ring = corners(from, to, width);
    rasterizer.reset();
    rasterizer.move_to_d(ring.back().x + 0.5, ring.back().y + 0.5);
    for (const Corner corner : ring) rasterizer.line_to_d(corner.x + 0.5, corner.y + 0.5);
  }

  void stroke_outline(rb_point from, rb_point to, agg::line_profile_aa& profile, Ink ink) {
    outline_renderer_.profile(profile);
    outline_renderer_.color(ink);
    outline_rasterizer_.move_to(subpixel(from.x), subpixel(from.y));
    outline_rasterizer_.line_to(subpixel(to.x), subpixel(to.y));
    outline_rasterizer_.render(false);
  }

  /// The pipeline is local, so that the compiler knows that no pixel store changes it.
  [[gnu::flatten]] void with_pen(Ink ink, auto draw) const {
    agg::rendering_buffer rows = rows_;
    Format format(rows);
    Overwriting<Format> base(format);
    agg::renderer_primitives<Overwriting<Format>> pen(base);
    pen.line_color(ink);
    pen.fill_color(ink);
    draw(pen);
  }

  /// What rasterizer_outline does with a path. It leaves out the last pixel.
  static void follow(auto& path, auto& pen) {
    double x = 0;
    double y = 0;
    path.vertex(&x, &y);
    pen.move_to(pen.coord(x), pen.coord(y));
    while (!agg::is_stop(path.vertex(&x, &y))) pen.line_to(pen.coord(x), pen.coord(y));
  }

  agg::rendering_buffer rows_;
  Format format_{rows_};
  Overwriting<Format> base_{format_};
  agg::rasterizer_scanline_aa<> rasterizer_;
  agg::scanline32_bin scanline_;

  agg::renderer_base<Format> smooth_base_{format_};
  agg::rasterizer_scanline_aa<> smooth_rasterizer_;
  agg::scanline_u8 smooth_scanline_;
  agg::line_profile_aa smooth_profile_{1, agg::gamma_none()};
  std::map<std::int32_t, agg::line_profile_aa> hard_profiles_;
  using OutlineRenderer = agg::renderer_outline_aa<agg::renderer_base<Format>>;
  OutlineRenderer outline_renderer_{smooth_base_, smooth_profile_};
  agg::rasterizer_outline_aa<OutlineRenderer> outline_rasterizer_{outline_renderer_};
  std::tuple<Incremental, Subdividing> flatteners_;
};

using Gray = Renderer<agg::pixfmt_gray8>;
using Rgba = Renderer<agg::pixfmt_rgba32>;

const rb_kernel kernels[] = {
    kernel<Each<&Gray::line>, Each<&Rgba::line>>(
        "line", "agg", "renderer_primitives::line; steps in 24.8 fixed point"),
    kernel<Each<&Gray::outline<SmallCircle>>, Each<&Rgba::outline<SmallCircle>>>(
        "circle", "agg", "renderer_primitives::ellipse; the same pixels"),
    kernel<Each<&Gray::solid<SmallCircle>>, Each<&Rgba::solid<SmallCircle>>>(
        "disc", "agg", "renderer_primitives::solid_ellipse; the same pixels"),
    kernel<Each<&Gray::bezier<Incremental>>, Each<&Rgba::bezier<Incremental>>>(
        "bezier", "agg", "curve3_inc, curve4_inc, renderer_primitives; a chord every 4 pixels"),
    kernel<Each<&Gray::bezier<Subdividing>>, Each<&Rgba::bezier<Subdividing>>>(
        "bezier", "agg-div", "curve3_div, curve4_div, renderer_primitives; flat to half a pixel"),
    kernel<Each<&Gray::polygon>, Each<&Rgba::polygon>>(
        "polygon", "agg", "rasterizer_scanline_aa, binary scanlines; sets half-covered pixels"),
    kernel<Each<&Gray::outline<SmallEllipse>>, Each<&Rgba::outline<SmallEllipse>>>(
        "ellipse", "agg", "renderer_primitives::ellipse; steps to the least error"),
    kernel<Each<&Gray::solid<SmallEllipse>>, Each<&Rgba::solid<SmallEllipse>>>(
        "filled-ellipse", "agg", "renderer_primitives::solid_ellipse; steps to the least error"),
    kernel<Each<&Gray::arc>, Each<&Rgba::arc>>(
        "arc", "agg", "arc, renderer_primitives::line_to; flattens the curve"),
    kernel<Each<&Gray::sector>, Each<&Rgba::sector>>(
        "sector", "agg", "arc, rasterizer_scanline_aa, binary scanlines; flattens the curve"),
    kernel<Each<&Gray::aa_scanlines>, Each<&Rgba::aa_scanlines>>(
        "aa-line", "agg", "rasterizer_scanline_aa; weighs by the area of a band one pixel wide"),
    kernel<Each<&Gray::aa_outline>, Each<&Rgba::aa_outline>>(
        "aa-line", "agg-outline", "rasterizer_outline_aa; weighs by distance"),
    kernel<Each<&Gray::thick_scanlines>, Each<&Rgba::thick_scanlines>>(
        "thick-line", "agg", "rasterizer_scanline_aa, binary scanlines; sets half-covered pixels"),
    kernel<Each<&Gray::thick_outline>, Each<&Rgba::thick_outline>>(
        "thick-line", "agg-outline",
        "rasterizer_outline_aa with a hard edge, up to 64 wide; rounds distances"),
};

}  // namespace

const char* library_version() { return RASTERBENCH_AGG_VERSION; }

}  // namespace rasterbench::peers

RB_PLUGIN(rasterbench::peers::kernels)
