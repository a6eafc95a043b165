#include <cairo.h>

#include <cstring>
#include <numbers>
#include <stdexcept>

#include "harness/implementations/peers/angles.hpp"
#include "harness/implementations/peers/chains.hpp"
#include "harness/implementations/peers/peer.hpp"

namespace rasterbench::peers {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

constexpr double middle(std::int32_t coordinate) { return coordinate + 0.5; }

struct Source {
  double red, green, blue, alpha;
};

/// gray8 is Cairo's A8, and rgba32 its ARGB32 with red and blue exchanged.
class Context {
 public:
  using Ink = const Source&;
  static constexpr std::int32_t reach = 32'767;

  explicit Context(const rb_canvas& canvas) : canvas_(canvas) {
    decline_unless(std::max(canvas.width, canvas.height) <= reach);
    // Rows must start on four bytes; only then can Cairo draw in place.
    const cairo_format_t format = canvas.format == RB_GRAY8 ? CAIRO_FORMAT_A8 : CAIRO_FORMAT_ARGB32;
    surface_.reset(in_place() ? cairo_image_surface_create_for_data(canvas.pixels, format,
                                                                    canvas.width, canvas.height,
                                                                    static_cast<int>(canvas.stride))
                              : cairo_image_surface_create(format, canvas.width, canvas.height));
    context_.reset(cairo_create(surface_.get()));
    cairo_set_antialias(get(), CAIRO_ANTIALIAS_NONE);
    cairo_set_operator(get(), CAIRO_OPERATOR_SOURCE);
    cairo_set_line_width(get(), 1);
    cairo_set_line_cap(get(), CAIRO_LINE_CAP_SQUARE);
    // Without antialiasing, flattening curves any finer is wasted.
    cairo_set_tolerance(get(), 0.5);
    require_success();
  }

  Source ink(rb_color color) const {
    if (canvas_.format == RB_GRAY8) return {0, 0, 0, rb_gray_level(color) / 255.0};
    return {color.b / 255.0, color.g / 255.0, color.r / 255.0, color.a / 255.0};
  }

  void load() {
    cairo_surface_flush(surface_.get());
    for (int y = 0; y < canvas_.height && !in_place(); ++y) {
      std::memcpy(own_row(y), canvas_row(y), static_cast<std::size_t>(canvas_.width));
    }
    cairo_surface_mark_dirty(surface_.get());
  }

  void read_back() {
    require_success();
    cairo_surface_flush(surface_.get());
    for (int y = 0; y < canvas_.height && !in_place(); ++y) {
      std::memcpy(canvas_row(y), own_row(y), static_cast<std::size_t>(canvas_.width));
    }
  }

  void line(const rb_line& line, Ink ink) {
    cairo_move_to(get(), middle(line.from.x), middle(line.from.y));
    cairo_line_to(get(), middle(line.to.x), middle(line.to.y));
    stroke(ink);
  }

  void path(const Chains<rb_point>& run) {
    cairo_set_line_join(get(), CAIRO_LINE_JOIN_BEVEL);
    // One path of all the lines is slower, since every crossing in it costs time.
    constexpr int most_points = 64;
    int points = 0;
    const rb_point* point = run.points.data();
    for (const int size : run.sizes) {
      for (int i = 0; i < size; ++i, ++point) {
        (i == 0 ? cairo_move_to : cairo_line_to)(get(), middle(point->x), middle(point->y));
        if (++points < most_points || i == 0) continue;
        stroke(ink(run.color));
        points = 0;
        if (i + 1 < size) cairo_move_to(get(), middle(point->x), middle(point->y));
      }
    }
    stroke(ink(run.color));
  }

  void aa_line(const rb_line& aa_line, Ink ink) {
    cairo_set_antialias(get(), CAIRO_ANTIALIAS_FAST);
    line(aa_line, ink);
  }

  void thick_line(const rb_thick_line& thick, Ink ink) {
    cairo_set_line_cap(get(), CAIRO_LINE_CAP_BUTT);
    cairo_set_line_width(get(), thick.width);
    line({thick.from, thick.to, thick.color}, ink);
  }

  void circle(const rb_circle& circle, Ink ink) {
    add_circle(circle.center, circle.radius);
    stroke(ink);
  }

  void disc(const rb_circle& disc, Ink ink) {
    add_circle(disc.center, disc.radius + 0.5);
    fill(ink);
  }

  void ellipse(const rb_ellipse& ellipse, Ink ink) {
    add_ellipse(ellipse, 0);
    stroke(ink);
  }

  void filled_ellipse(const rb_ellipse& ellipse, Ink ink) {
    add_ellipse(ellipse, 0.5);
    fill(ink);
  }

  void arc(const ArcInRadians& arc, Ink ink) {
    cairo_arc(get(), middle(arc.center.x), middle(arc.center.y), arc.radius, arc.from, arc.to);
    stroke(ink);
  }

  void sector(const ArcInRadians& sector, Ink ink) {
    const double x = middle(sector.center.x);
    const double y = middle(sector.center.y);
    cairo_move_to(get(), x, y);
    cairo_arc(get(), x, y, sector.radius + 0.5, sector.from, sector.to);
    fill(ink);
  }

  void bezier(const rb_bezier& curve, Ink ink) {
    const auto [a, b, c, d] = curve.points;
    cairo_move_to(get(), middle(a.x), middle(a.y));
    if (curve.degree == 3) {
      cairo_curve_to(get(), middle(b.x), middle(b.y), middle(c.x), middle(c.y), middle(d.x),
                     middle(d.y));
    } else {
      // Cairo has only cubics.
      const auto toward = [](int end, int control) {
        return (middle(end) + 2 * middle(control)) / 3;
      };
      cairo_curve_to(get(), toward(a.x, b.x), toward(a.y, b.y), toward(c.x, b.x), toward(c.y, b.y),
                     middle(c.x), middle(c.y));
    }
    stroke(ink);
  }

  void polygon(const rb_polygon& polygon, Ink ink) {
    cairo_set_fill_rule(
        get(), polygon.rule == RB_EVENODD ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
    for_each_ring(polygon, [this](Ring ring) {
      cairo_new_sub_path(get());
      for (const rb_point point : ring) cairo_line_to(get(), middle(point.x), middle(point.y));
    });
    fill(ink);
  }

 private:
  cairo_t* get() const { return context_.get(); }
  bool in_place() const { return canvas_.stride % 4 == 0; }
  std::uint8_t* canvas_row(int y) const { return canvas_.pixels + y * canvas_.stride; }
  std::uint8_t* own_row(int y) const {
    return cairo_image_surface_get_data(surface_.get()) +
           std::ptrdiff_t{y} * cairo_image_surface_get_stride(surface_.get());
  }

  void require_success() const {
    const cairo_status_t status = cairo_status(get());
    if (status != CAIRO_STATUS_SUCCESS) throw std::runtime_error(cairo_status_to_string(status));
  }

  void add_circle(rb_point center, double radius) {
    cairo_arc(get(), middle(center.x), middle(center.y), radius, 0, full_turn);
    cairo_close_path(get());
  }

  void add_ellipse(const rb_ellipse& ellipse, double margin) {
    // Cairo refuses a matrix that it cannot invert.
    const auto scale = [margin](int radius) { return std::max(radius + margin, 0.01); };
    cairo_matrix_t matrix;
    cairo_matrix_init(&matrix, scale(ellipse.radius_x), 0, 0, scale(ellipse.radius_y),
                      middle(ellipse.center.x), middle(ellipse.center.y));
    cairo_set_matrix(get(), &matrix);
    cairo_arc(get(), 0, 0, 1, 0, full_turn);
    cairo_close_path(get());
    cairo_identity_matrix(get());
  }

  void stroke(Ink ink) {
    cairo_set_source_rgba(get(), ink.red, ink.green, ink.blue, ink.alpha);
    cairo_stroke(get());
  }

  void fill(Ink ink) {
    cairo_set_source_rgba(get(), ink.red, ink.green, ink.blue, ink.alpha);
    cairo_fill(get());
  }

  rb_canvas canvas_;
  Owned<cairo_surface_t, &cairo_surface_destroy> surface_;
  Owned<cairo_t, &cairo_destroy> context_;
};

const rb_kernel kernels[] = {
    kernel<Each<&Context::line>>("line", "cairo", "cairo_stroke; fills a band one pixel wide"),
    kernel<EachRun<&Context::path>>(
        "line", "cairo-path",
        "cairo_stroke for many lines of one colour; fills a band one pixel wide"),
    kernel<Each<&Context::circle>>("circle", "cairo",
                                   "cairo_arc, cairo_stroke; fills a band one pixel wide"),
    kernel<Each<&Context::disc>>("disc", "cairo", "cairo_arc, cairo_fill; flattens the curve"),
    kernel<Each<&Context::bezier>>("bezier", "cairo",
                                   "cairo_curve_to, cairo_stroke; fills a band one pixel wide"),
    kernel<Each<&Context::polygon>>("polygon", "cairo",
                                    "cairo_fill; breaks ties on an edge its own way"),
    kernel<Each<&Context::ellipse>>("ellipse", "cairo",
                                    "cairo_arc, cairo_stroke; fills a band one pixel wide"),
    kernel<Each<&Context::filled_ellipse>>("filled-ellipse", "cairo",
                                           "cairo_arc, cairo_fill; flattens the curve"),
    kernel<Each<&Context::arc>>("arc", "cairo",
                                "cairo_arc, cairo_stroke; fills a band one pixel wide"),
    kernel<Each<&Context::sector>>("sector", "cairo", "cairo_arc, cairo_fill; flattens the curve"),
    kernel<Each<&Context::aa_line>>("aa-line", "cairo",
                                    "cairo_stroke, ANTIALIAS_FAST; samples a band one pixel wide"),
    kernel<Each<&Context::thick_line>>("thick-line", "cairo",
                                       "cairo_stroke; breaks ties on a border its own way"),
};

}  // namespace

const char* library_version() { return cairo_version_string(); }

}  // namespace rasterbench::peers

RB_PLUGIN(rasterbench::peers::kernels)
