#include "kernels/families/line/walk.hpp"

#include <utility>

namespace rasterbench::kernels {
namespace {

// With n and d up to 2^31, the products below reach 2^63 and so need all 64 unsigned bits.
using Wide = std::uint64_t;

/// The moves m, with begin <= m < end, that keep a coordinate inside the clip.
struct Moves {
  std::int64_t begin;
  std::int64_t end;
};

Moves moves_inside(std::int64_t start, int sign, int low, int high) {
  return sign > 0 ? Moves{low - start, high - start} : Moves{start - high + 1, start - low + 1};
}

/// The first step at which the minor axis has moved `moves` pixels, or n + 1 if it never does.
std::int64_t first_step_after(const LineWalk& walk, std::int64_t moves) {
  if (moves <= 0) return 0;
  if (moves > walk.d) return walk.n + 1;
  const auto twice_d = static_cast<Wide>(2 * walk.d);
  const Wide distance = static_cast<Wide>(2 * moves - 1) * static_cast<Wide>(walk.n);
  return static_cast<std::int64_t>((distance + twice_d - 1) / twice_d);
}

struct Step {
  Point pixel;
  std::int64_t error;
};

Step step_at(const LineWalk& walk, std::int64_t i) {
  const auto twice_n = static_cast<Wide>(2 * walk.divisor());
  const Wide sum = static_cast<Wide>(2 * i) * static_cast<Wide>(walk.d) + static_cast<Wide>(walk.n);
  const auto minor = static_cast<std::int64_t>(sum / twice_n);
  return {{static_cast<int>(walk.first.x + walk.sign_x * (walk.steep ? minor : i)),
           static_cast<int>(walk.first.y + walk.sign_y * (walk.steep ? i : minor))},
          static_cast<std::int64_t>(sum % twice_n)};
}

}  // namespace

LineWalk crop_walk(const LineWalk& whole, const Rect& clip) {
  Moves major = moves_inside(whole.first.x, whole.sign_x, clip.left, clip.right);
  Moves minor = moves_inside(whole.first.y, whole.sign_y, clip.top, clip.bottom);
  if (whole.steep) std::swap(major, minor);
  const std::int64_t begin = std::max(major.begin, first_step_after(whole, minor.begin));
  const std::int64_t end = std::min(major.end, first_step_after(whole, minor.end));

  LineWalk part = whole;
  part.pixels = std::max<std::int64_t>(end - begin, 0);
  if (part.pixels > 0) {
    const Step entry = step_at(whole, begin);
    part.first = entry.pixel;
    part.error = entry.error;
    part.last = step_at(whole, end - 1).pixel;
  }
  return part;
}

}  // namespace rasterbench::kernels
