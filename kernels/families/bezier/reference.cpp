#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "kernels/core/integers.hpp"
#include "kernels/families/bezier/bezier.hpp"

// The rule is a tolerance, so many pictures meet it. This states the one that `exact` kernels draw.
namespace rasterbench::kernels {
namespace {

using Pair = std::array<std::int64_t, 2>;

class Path {
 public:
  Path(const Bezier& curve, const Rect& clip)
      : degree_(curve.degree), low_{clip.left, clip.top}, high_{clip.right - 1, clip.bottom - 1} {
    std::ranges::transform(curve.points, points_.begin(), [](Point p) { return Pair{p.x, p.y}; });
    std::int64_t speed = 0;
    for (std::size_t i = 1; std::cmp_less_equal(i, degree_); ++i) {
      const auto leg = [&](std::size_t end, std::size_t axis) {
        return points_[end][axis] - points_[end - 1][axis];
      };
      speed = std::max({speed, degree_ * std::abs(leg(i, 0)), degree_ * std::abs(leg(i, 1))});
      if (i == 1) continue;
      const std::int64_t x = std::abs(leg(i, 0) - leg(i - 1, 0));
      const std::int64_t y = std::abs(leg(i, 1) - leg(i - 1, 1));
      // The longer side plus half the shorter is no less than the length.
      bend_ = std::max(bend_, degree_ * (degree_ - 1) / 2 * (2 * std::max(x, y) + std::min(x, y)));
    }
    while (flatness_divisor * bend_ > 8 * steps() * steps() ||
           (speed > longest_chord * steps() && level_ < lane_step_bits)) {
      ++level_;
    }
  }

  /// As (y, x), in order.
  std::vector<Pair> pixels() && {
    add_steps(0, steps(), vertex(0), vertex(steps()));
    std::ranges::sort(pixels_);
    pixels_.erase(std::unique(pixels_.begin(), pixels_.end()), pixels_.end());
    return std::move(pixels_);
  }

 private:
  [[nodiscard]] std::int64_t steps() const { return std::int64_t{1} << level_; }

  /// The floor, in subpixels, of the curve at t = step / steps.
  [[nodiscard]] Pair vertex(std::int64_t step) const {
    const std::int64_t t = step;
    const std::int64_t s = steps() - step;
    const std::array weights = degree_ == 2
                                   ? std::array<std::int64_t, 4>{s * s, 2 * s * t, t * t, 0}
                                   : std::array{s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    const auto along = [&](std::size_t axis) {
      Int128 sum = 0;
      for (std::size_t i = 0; i < weights.size(); ++i) sum += Int128{weights[i]} * points_[i][axis];
      return static_cast<std::int64_t>(sum * subpixels >> degree_ * level_);
    };
    return {along(0), along(1)};
  }

  void add_steps(std::int64_t first, std::int64_t count, Pair from, Pair to) {
    const std::int64_t parts = steps() / count;
    const std::int64_t margin = bend_ / (8 * parts * parts) + 3;
    for (std::size_t axis = 0; axis < 2; ++axis) {
      if (std::max(from[axis], to[axis]) / subpixels + margin < low_[axis]) return;
      if (std::min(from[axis], to[axis]) / subpixels - margin > high_[axis]) return;
    }
    if (count == 1) return add_chord(from, to);
    const Pair half = vertex(first + count / 2);
    add_steps(first, count / 2, from, half);
    add_steps(first + count / 2, count / 2, half, to);
  }

  void add_chord(Pair from, Pair to) {
    const std::size_t major = std::abs(to[1] - from[1]) > std::abs(to[0] - from[0]) ? 1 : 0;
    const std::size_t minor = 1 - major;
    const Pair start = {(from[0] + subpixels / 2) >> subpixel_bits,
                        (from[1] + subpixels / 2) >> subpixel_bits};
    const std::int64_t off_center =
        std::abs(from[0] - start[0] * subpixels) + std::abs(from[1] - start[1] * subpixels);
    if (off_center <= subpixels / 2 ||
        std::abs(to[major] - from[major]) < short_chord * subpixels) {
      add(start);
    }

    if (to[major] < from[major]) std::swap(from, to);
    const std::int64_t run = std::max<std::int64_t>(to[major] - from[major], 1);
    Pair pixel{};
    for (pixel[major] = std::max((from[major] + subpixels - 1) >> subpixel_bits, low_[major]);
         pixel[major] <= std::min(to[major] >> subpixel_bits, high_[major]); ++pixel[major]) {
      // At most 2^32 subpixels times as many, which needs more than 63 bits.
      const Int128 rise =
          Int128{pixel[major] * subpixels - from[major]} * (to[minor] - from[minor]);
      const auto floor = static_cast<std::int64_t>((rise < 0 ? rise - run + 1 : rise) / run);
      pixel[minor] = (from[minor] + floor + subpixels / 2) >> subpixel_bits;
      add(pixel);
    }
  }

  void add(Pair pixel) {
    const auto [x, y] = pixel;
    if (low_[0] <= x && x <= high_[0] && low_[1] <= y && y <= high_[1]) pixels_.push_back({y, x});
  }

  std::array<Pair, 4> points_{};
  std::int64_t degree_;
  Pair low_;
  Pair high_;
  std::int64_t bend_ = 0;  ///< No less than the length of the second derivative anywhere.
  int level_ = 0;
  std::vector<Pair> pixels_;
};

}  // namespace

void cover(const Bezier& curve, const Rect& clip, const SpanVisitor& visit) {
  for (const auto& [y, x] : Path(curve, clip).pixels()) {
    visit(static_cast<int>(y), static_cast<int>(x), static_cast<int>(x + 1));
  }
}

}  // namespace rasterbench::kernels
