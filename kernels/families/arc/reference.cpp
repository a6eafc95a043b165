#include <algorithm>
#include <cmath>
#include <numbers>

#include "kernels/families/arc/arc.hpp"
#include "kernels/machine/float_mode.hpp"

namespace rasterbench::kernels {
namespace {

/// Whether `a` comes before `b` on the way from 0° to 360°.
bool has_smaller_angle(Point a, Point b) {
  const auto is_from_180 = [](Point p) { return p.y < 0 || (p.y == 0 && p.x < 0); };
  if (is_from_180(a) != is_from_180(b)) return is_from_180(b);
  return std::int64_t{a.x} * b.y > std::int64_t{a.y} * b.x;
}

/// The directions in [start, start + sweep).
class SweptDirections {
 public:
  SweptDirections(double start, double sweep) {
    if (std::abs(start) > largest_plain_start) start = std::fmod(start, 360);
    const double low = std::min(start, start + sweep);
    const double high = std::max(start, start + sweep);
    first_ = bound_vector(low);
    end_ = bound_vector(high);
    // Bounds that round to one vector enclose either next to nothing or nearly a turn.
    is_whole_ = std::abs(sweep) >= 360 || high - low >= 360 || (first_ == end_ && high - low > 180);
  }

  [[nodiscard]] bool contain(Point direction) const {
    if (direction == Point{0, 0}) direction = {1, 0};
    const bool from_first = !has_smaller_angle(direction, first_);
    const bool before_end = has_smaller_angle(direction, end_);
    const bool passes_360 = has_smaller_angle(end_, first_);
    return is_whole_ || (passes_360 ? from_first || before_end : from_first && before_end);
  }

 private:
  Point first_;
  Point end_;
  bool is_whole_;
};

/// Passes on those pixels of `Whole` whose direction is swept.
template <RoundShape Whole, WedgeShape Shape>
void cover_swept(const Shape& shape, const Rect& clip, const SpanVisitor& visit) {
  const SweptDirections swept(shape.start, shape.sweep);
  cover(Whole{shape.center, shape.radius}, clip, [&](int y, int left, int right) {
    int run_start = left;
    for (int x = left; x <= right; ++x) {
      if (x < right && swept.contain({x - shape.center.x, y - shape.center.y})) continue;
      if (run_start < x) visit(y, run_start, x);
      run_start = x + 1;
    }
  });
}

[[gnu::noinline]] Point rounded_direction(double degrees) {
  // Quarter turns come off exactly, so angles that differ by them round alike.
  int quarters = 0;
  const long double rest = std::remquo(std::fmod(degrees, 360), 90, &quarters);
  const long double radians = rest * std::numbers::pi_v<long double> / 180;
  Point bound = {static_cast<int>(std::lround(bound_length * std::cos(radians))),
                 static_cast<int>(std::lround(bound_length * std::sin(radians)))};
  for (quarters &= 3; quarters > 0; --quarters) bound = {-bound.y, bound.x};
  return bound;
}

}  // namespace

Point bound_vector(double degrees) {
  const DefaultFloatEnvironment environment;
  return rounded_direction(degrees);
}

void cover(const Arc& arc, const Rect& clip, const SpanVisitor& visit) {
  cover_swept<Circle>(arc, clip, visit);
}

void cover(const Sector& sector, const Rect& clip, const SpanVisitor& visit) {
  cover_swept<Disc>(sector, clip, visit);
}

}  // namespace rasterbench::kernels
