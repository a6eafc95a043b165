#include <algorithm>

#include "kernels/core/integers.hpp"
#include "kernels/families/thick_line/thick_line.hpp"

namespace rasterbench::kernels {
namespace {

/// The rule's four conditions. Lengths and distances are multiplied by the line's length, which
/// makes them whole numbers or the roots of whole numbers.
class Rule {
 public:
  explicit Rule(const ThickLine& line)
      : from_(line.from),
        dx_(std::int64_t{line.to.x} - line.from.x),
        dy_(std::int64_t{line.to.y} - line.from.y),
        length_(Int128{dx_} * dx_ + Int128{dy_} * dy_),
        width_squared_(std::max<Int128>(length_, 1) * line.width * line.width) {
    if (length_ == 0) dx_ = 1;
  }

  [[nodiscard]] bool past_start(int x, int y) const { return projection(x, y) >= 0; }
  [[nodiscard]] bool before_end(int x, int y) const { return projection(x, y) <= length_; }

  /// -w/2 <= s.
  [[nodiscard]] bool past_near_side(int x, int y) const {
    const Int128 twice = 2 * distance(x, y);
    return twice >= 0 || (twice > -beyond_any_width && twice * twice <= width_squared_);
  }
  /// s < w/2.
  [[nodiscard]] bool before_far_side(int x, int y) const {
    const Int128 twice = 2 * distance(x, y);
    return twice < 0 || (twice < beyond_any_width && twice * twice < width_squared_);
  }

 private:
  /// Keeps the squares from overflowing.
  static constexpr Int128 beyond_any_width = Int128{1} << 60;

  [[nodiscard]] Int128 projection(int x, int y) const {
    return Int128{x - from_.x} * dx_ + Int128{y - from_.y} * dy_;
  }
  [[nodiscard]] Int128 distance(int x, int y) const {
    const Int128 cross = Int128{y - from_.y} * dx_ - Int128{x - from_.x} * dy_;
    return dx_ > 0 || (dx_ == 0 && dy_ < 0) ? cross : -cross;
  }

  Point from_;
  std::int64_t dx_;
  std::int64_t dy_;
  Int128 length_;
  Int128 width_squared_;
};

/// Narrows left <= x < right to where `holds`, which changes once along a row at most.
void keep_where(int& left, int& right, auto holds) {
  if (left >= right) return;
  const bool at_left = holds(left);
  if (at_left == holds(right - 1)) {
    if (!at_left) right = left;
    return;
  }
  int like_left = left;
  int unlike_left = right - 1;
  while (unlike_left - like_left > 1) {
    const int middle = like_left + (unlike_left - like_left) / 2;
    (holds(middle) == at_left ? like_left : unlike_left) = middle;
  }
  (at_left ? right : left) = unlike_left;
}

}  // namespace

void cover(const ThickLine& line, const Rect& clip, const SpanVisitor& visit) {
  const Rule rule(line);
  // Wider than bounding_box() on purpose, so that comparing with the rule tests that too.
  const Rect box = bounding_box(Line{line.from, line.to}).grown(line.width).intersection(clip);
  for (int y = box.top; y < box.bottom; ++y) {
    int left = box.left;
    int right = box.right;
    keep_where(left, right, [&](int x) { return rule.past_near_side(x, y); });
    keep_where(left, right, [&](int x) { return rule.before_far_side(x, y); });
    keep_where(left, right, [&](int x) { return rule.past_start(x, y); });
    keep_where(left, right, [&](int x) { return rule.before_end(x, y); });
    if (left < right) visit(y, left, right);
  }
}

}  // namespace rasterbench::kernels
