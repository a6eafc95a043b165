#include <bit>
#include <cmath>
#include <optional>
#include <vector>

#include "kernels/families/bezier/bezier.hpp"
#include "kernels/families/bezier/hull.hpp"

namespace rasterbench::kernels {
namespace {

/// The curve is measured as chords that stray this far, and as much is added to the tolerance, so
/// that a picture which meets the rule never fails.
constexpr double precision = 1.0 / 128;
constexpr double reach = 1 + precision;

/// A set of pixels within a box.
class PixelSet {
 public:
  explicit PixelSet(const Rect& box)
      : box_(box),
        pitch_(static_cast<std::size_t>(box.width())),
        words_(pitch_ * static_cast<std::size_t>(box.height()) / 64 + 2) {}

  void add(Point pixel) { words_[index(pixel) / 64] |= bit(pixel); }
  void remove(Point pixel) { words_[index(pixel) / 64] &= ~bit(pixel); }
  [[nodiscard]] bool has(Point pixel) const {
    return (words_[index(pixel) / 64] & bit(pixel)) != 0;
  }

  /// Visits the members in an area of the box that is under 64 pixels wide.
  void for_each_in(const Rect& area, std::invocable<Point> auto visit) const {
    for (int y = area.top; y < area.bottom; ++y) {
      const std::size_t first = index({area.left, y});
      const std::uint64_t row = words_[first / 64] >> first % 64 | words_[first / 64 + 1]
                                                                       << 1U << (63 - first % 64);
      for (auto left = row & ((std::uint64_t{1} << area.width()) - 1); left != 0;
           left &= left - 1) {
        visit(Point{area.left + std::countr_zero(left), y});
      }
    }
  }

 private:
  [[nodiscard]] std::size_t index(Point pixel) const {
    return static_cast<std::size_t>(pixel.y - box_.top) * pitch_ +
           static_cast<std::size_t>(pixel.x - box_.left);
  }
  [[nodiscard]] std::uint64_t bit(Point pixel) const {
    return std::uint64_t{1} << index(pixel) % 64;
  }

  Rect box_;
  std::size_t pitch_;
  std::vector<std::uint64_t> words_;
};

std::string text_of(Point pixel) {
  return std::string("(").append(std::to_string(pixel.x)) + ", " + std::to_string(pixel.y) + ")";
}

bool is_in_reach(Place offset) { return squared(offset) <= reach * reach; }

/// Walks along the visible part of the true curve. Nobody can tell what a kernel would have set off
/// the canvas, so every pixel out there that the rule allows counts as set.
class DrawnCurve {
 public:
  DrawnCurve(const Rect& canvas, const Rect& box, std::span<const Point> pixels)
      : canvas_(canvas), box_(box), drawn_(box), near_curve_(box) {
    for (const Point pixel : pixels) drawn_.add(pixel);
  }

  void follow(const Hull& hull) {
    if (hull.misses(canvas_)) return;
    if (squared(hull.p3 - hull.p0) <= 2 && hull.is_flat(precision)) return follow(hull.p0, hull.p3);
    for (const Hull& half : hull.halves()) follow(half);
  }

  [[nodiscard]] bool is_drawn(Point pixel) const { return drawn_.has(pixel); }
  [[nodiscard]] bool is_near_curve(Point pixel) const { return near_curve_.has(pixel); }
  /// A point of the curve with no pixel in reach.
  [[nodiscard]] const std::optional<Place>& gap() const { return gap_; }

  /// Rubs out what is connected to the world off the canvas, or else to `first`.
  void erase_connected(Point first) {
    std::vector<Point> open = std::move(exits_);
    if (open.empty()) open.push_back(first);
    while (!open.empty()) {
      const Point at = open.back();
      open.pop_back();
      drawn_.for_each_in({at.x - 1, at.y - 1, at.x + 2, at.y + 2}, [&](Point neighbor) {
        drawn_.remove(neighbor);
        open.push_back(neighbor);
      });
    }
  }

 private:
  void follow(Place from, Place to) {
    // The box has room for this area, and a positive number truncates to its floor.
    const auto after = [](double at, int low) { return low + static_cast<int>(at - low) + 1; };
    const Rect area = {after(std::min(from.x, to.x) - reach, box_.left),
                       after(std::min(from.y, to.y) - reach, box_.top),
                       after(std::max(from.x, to.x) + reach, box_.left),
                       after(std::max(from.y, to.y) + reach, box_.top)};
    const Place chord = to - from;
    bool holds_start = false;
    bool holds_all = false;
    const auto measure = [&](Point pixel) {
      const Place offset = Place::of(pixel) - from;
      holds_start |= is_in_reach(offset);
      holds_all |= is_in_reach(offset) && is_in_reach(offset - chord);
      if (near_curve_.has(pixel)) return;
      const double t = std::clamp(dot(offset, chord) / (squared(chord) + 1e-30), 0.0, 1.0);
      if (!is_in_reach(offset - chord * t)) return;
      near_curve_.add(pixel);
      if (!canvas_.contains(pixel.x, pixel.y)) exits_.push_back(pixel);
    };
    drawn_.for_each_in(area, measure);
    for (int y = area.top; y < area.bottom && !canvas_.contains(area); ++y) {
      for (int x = area.left; x < area.right; ++x) {
        if (!canvas_.contains(x, y)) measure({x, y});
      }
    }

    if (!holds_start && !gap_) gap_ = from;
    if (holds_all || gap_ || squared(chord) < precision * precision / 16) return;
    follow(from, middle(from, to));
    follow(middle(from, to), to);
  }

  Rect canvas_;
  Rect box_;
  PixelSet drawn_;
  PixelSet near_curve_;
  std::vector<Point> exits_;
  std::optional<Place> gap_;
};

}  // namespace

std::string judge_curve(const Batch& primitive, const Rect& canvas, std::span<const Point> pixels) {
  const Bezier& curve = primitive.as<Bezier>().front();
  const auto too_far = [](Point pixel) {
    return "set " + text_of(pixel) + ", more than 1 from the curve";
  };
  const Rect visible = bounding_box(curve).grown(1).intersection(canvas);
  for (const Point pixel : pixels) {
    if (!visible.contains(pixel.x, pixel.y)) return too_far(pixel);
  }
  if (visible.empty()) return {};

  DrawnCurve drawn(canvas, visible.grown(6), pixels);
  for (const Point end :
       {curve.points[0], curve.points.at(static_cast<std::size_t>(curve.degree))}) {
    if (canvas.contains(end.x, end.y) && !drawn.is_drawn(end)) {
      return "left out the curve's end " + text_of(end);
    }
  }
  drawn.follow(Hull::of(curve));
  for (const Point pixel : pixels) {
    if (!drawn.is_near_curve(pixel)) return too_far(pixel);
  }
  if (const std::optional<Place> gap = drawn.gap()) {
    return "set nothing within 1 of the curve where it passes " +
           text_of({static_cast<int>(std::lround(gap->x)), static_cast<int>(std::lround(gap->y))});
  }
  if (!pixels.empty()) drawn.erase_connected(pixels.front());
  for (const Point pixel : pixels) {
    if (drawn.is_drawn(pixel)) return "set " + text_of(pixel) + ", not 8-connected to the rest";
  }
  return {};
}

}  // namespace rasterbench::kernels
