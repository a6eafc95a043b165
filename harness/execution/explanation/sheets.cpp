#include "harness/execution/explanation/sheets.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <optional>

#include "harness/execution/verification/difference.hpp"
#include "kernels/families/line/walk.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Batch;
using kernels::Rect;

/// A family's rule takes a canvas, which only the seed fills read.
void cover_shape(const Batch& shape, const Rect& clip, const kernels::SpanVisitor& visit) {
  std::uint8_t unread = 0;
  shape.family().cover({&unread, 1, 1, PixelFormat::gray8}, clip, shape, visit);
}

bool is_set(const CanvasView& canvas, Point at) { return pixel_at(canvas, at.x, at.y) != 0; }

std::span<std::uint8_t> bytes_of(const CanvasView& canvas, const Rect& area, int y) {
  const int size = bytes_per_pixel(canvas.format());
  return {canvas.row(y) + area.left * size, static_cast<std::size_t>(area.width() * size)};
}

/// If the line passes midway between `pixel` and a neighbour, that neighbour.
std::optional<Point> tied_with(const Line& line, Point pixel) {
  const kernels::LineWalk walk = kernels::whole_walk(line);
  const std::int64_t across = (std::int64_t{pixel.x} - line.from.x) * walk.sign_x;
  const std::int64_t down = (std::int64_t{pixel.y} - line.from.y) * walk.sign_y;
  const auto [step, moved] = walk.steep ? std::pair(down, across) : std::pair(across, down);
  if (step <= 0 || step >= walk.n) return std::nullopt;
  // How far the line is from the pixel's centre, in units of 1/n.
  const std::int64_t offset = step * walk.d - moved * walk.n;
  if (walk.n % 2 != 0 || std::abs(offset) != walk.n / 2) return std::nullopt;
  const int side = offset > 0 ? 1 : -1;
  return walk.steep ? Point{pixel.x + side * walk.sign_x, pixel.y}
                    : Point{pixel.x, pixel.y + side * walk.sign_y};
}

/// Whether `pixel`, seen along the shape, lies less than `depth` inside either end.
bool is_at_an_end(const auto& straight, Point pixel, double depth) {
  const auto apart = [](int a, int b) { return static_cast<double>(a) - b; };
  const double dx = apart(straight.to.x, straight.from.x);
  const double dy = apart(straight.to.y, straight.from.y);
  const double length = std::hypot(dx, dy);
  const double along = apart(pixel.x, straight.from.x) * dx + apart(pixel.y, straight.from.y) * dy;
  return length == 0 || along / length < depth || along / length > length - depth;
}

/// Judges the differing pixels of one shape, one by one.
class PixelJudge {
 public:
  PixelJudge(const Sheets& sheets, const Batch& shape, const Outline& outline)
      : result{.is_clipped = outline.is_clipped(), .size = outline.pixels},
        sheets_(sheets),
        shape_(shape),
        outline_(outline) {}

  void judge(Point at) {
    const bool is_wanted = is_set(sheets_.wanted(), at);
    const bool is_drawn = is_set(sheets_.drawn(), at);
    if (is_wanted != is_drawn && is_tie(at, is_drawn)) {
      result.kinds.tie = true;
      result.farthest = std::max(result.farthest, 1);
      return;
    }
    result.kinds.*kind_of(at, is_wanted, is_drawn) = true;
    if (is_wanted == is_drawn || result.is_undrawn) return;
    while (result.farthest <= farthest_measured && !has_match(at, is_drawn, result.farthest))
      ++result.farthest;
  }

  ShapeDifference result;

 private:
  /// The kernel set exactly one of the two, as far as the canvas shows.
  [[nodiscard]] bool is_tie(Point at, bool is_drawn) const {
    const auto other = shape_.holds<Line>() ? tied_with(shape_.as<Line>()[0], at) : std::nullopt;
    return other && (!sheets_.whole().contains(other->x, other->y) ||
                     is_set(sheets_.drawn(), *other) != is_drawn);
  }

  [[nodiscard]] bool Kinds::*kind_of(Point at, bool is_wanted, bool is_drawn) const {
    if (shape_.holds<Line>()) {
      const Line& line = shape_.as<Line>()[0];
      if (!is_drawn && line.from == line.to) return &Kinds::no_point;
      if (!is_drawn && at == line.to) return &Kinds::no_last;
      if (!is_drawn && at == line.from) return &Kinds::no_first;
      if (is_wanted != is_drawn && is_at_an_end(line, at, 0.5)) return &Kinds::end;
    }
    if (shape_.holds<AaLine>() && is_at_an_end(shape_.as<AaLine>()[0], at, 1)) return &Kinds::end;
    if (is_wanted == is_drawn) return &Kinds::value;
    if (shape_.holds<ThickLine>() && is_at_an_end(shape_.as<ThickLine>()[0], at, 1))
      return &Kinds::end;
    return &Kinds::elsewhere;
  }

  /// Whether the drawing that lacks the pixel has one within `reach`. Nobody can know what the
  /// kernel would draw off the canvas, so there it gets the benefit of the doubt.
  [[nodiscard]] bool has_match(Point at, bool is_drawn, int reach) const {
    const Rect near = Rect{at.x, at.y, at.x + 1, at.y + 1}.grown(reach);
    if (has_ink(is_drawn ? sheets_.wanted() : sheets_.drawn(), near.intersection(sheets_.whole())))
      return true;
    return std::any_of(outline_.outside.begin(), outline_.outside.end(),
                       [&near](const Rect& span) { return !span.intersection(near).empty(); });
  }

  const Sheets& sheets_;
  const Batch& shape_;
  const Outline& outline_;
};

}  // namespace

Kinds Kinds::joined(const Kinds& other) const {
  return {tie || other.tie,
          no_first || other.no_first,
          no_last || other.no_last,
          no_point || other.no_point,
          end || other.end,
          value || other.value,
          elsewhere || other.elsewhere};
}

Outline outline_of(const Batch& shape, const Rect& canvas) {
  Outline outline;
  std::vector<Rect> spans;
  Rect box;
  cover_shape(shape, canvas.grown(farthest_measured), [&](int y, int left, int right) {
    const Rect span{left, y, right, y + 1};
    const Rect inside = span.intersection(canvas);
    if (inside.empty()) {
      outline.outside.push_back(span);
    } else {
      outline.pixels += static_cast<std::uint64_t>(inside.width());
      if (left < inside.left) outline.outside.push_back({left, y, inside.left, y + 1});
      if (right > inside.right) outline.outside.push_back({inside.right, y, right, y + 1});
    }
    const Rect near = span.grown(outline_margin).intersection(canvas);
    if (near.empty()) return;
    spans.push_back(near);
    box = box.joined(near);
  });
  outline.rows.resize(static_cast<std::size_t>(box.height()));
  for (const Rect& span : spans) {
    for (int y = span.top; y < span.bottom; ++y) {
      Rect& row = outline.rows[static_cast<std::size_t>(y - box.top)];
      row = row.joined({span.left, y, span.right, y + 1});
    }
  }
  return outline;
}

Rect extent_of(const Batch& shape, const Rect& limit) {
  Rect extent;
  cover_shape(shape, limit, [&extent](int y, int left, int right) {
    extent = extent.joined({left, y, right, y + 1});
  });
  return extent;
}

Sheets::Sheets(const LoadedCase& the_case, datasets::CanvasSize size, PixelFormat format)
    : case_(the_case),
      wanted_(size.width, size.height, format),
      drawn_(size.width, size.height, format) {}

void Sheets::draw(const Batch& batch, std::span<const std::size_t> shapes) {
  const auto visible = [](Color color) { return gray_level(color) == 0 ? gray(255) : color; };
  const Batch gathered = batch.gathered(shapes, visible, storage_);
  draw_reference(wanted(), gathered);
  if (!draw_once(*case_.implementation, {drawn(), gathered, case_.execution}))
    throw KernelFailure("it declines to draw that");
  if (drawn_.damaged_guard()) throw KernelFailure("it writes outside the canvas");
}

ShapeDifference Sheets::compare(const Batch& shape, const Outline& outline,
                                std::span<const Rect> areas) const {
  PixelJudge judge(*this, shape, outline);
  judge.result.is_undrawn = std::none_of(
      areas.begin(), areas.end(), [this](const Rect& area) { return has_ink(drawn(), area); });
  for (const Rect& area : areas) {
    for (int y = area.top; y < area.bottom; ++y) {
      const std::span<const std::uint8_t> bytes = bytes_of(wanted(), area, y);
      if (std::memcmp(bytes.data(), bytes_of(drawn(), area, y).data(), bytes.size()) == 0) continue;
      for (int x = area.left; x < area.right; ++x) {
        if (pixel_at(wanted(), x, y) != pixel_at(drawn(), x, y)) judge.judge({x, y});
      }
    }
  }
  return judge.result;
}

ShapeDifference Sheets::draw_alone(const Batch& shape) {
  const Rect all = whole();
  wipe({&all, 1});
  constexpr std::size_t only = 0;
  draw(shape, {&only, 1});
  return compare(shape, outline_of(shape, all), {&all, 1});
}

void Sheets::wipe(std::span<const Rect> areas) const {
  for (const Rect& area : areas) {
    for (int y = area.top; y < area.bottom; ++y) {
      std::ranges::fill(bytes_of(wanted(), area, y), 0);
      std::ranges::fill(bytes_of(drawn(), area, y), 0);
    }
  }
}

bool Sheets::is_blank() const { return !has_ink(drawn(), whole()); }

}  // namespace rasterbench::harness
