#include "kernels/families/bezier/chord.hpp"

#include "kernels/core/integers.hpp"

namespace rasterbench::kernels {
namespace {

LineWalk skipping(LineWalk walk, std::int64_t steps) {
  const Int128 sum = walk.error + Int128{2} * steps * walk.d;
  const auto moves = static_cast<std::int64_t>(sum / (Int128{2} * walk.n));
  walk.error = static_cast<std::int64_t>(sum - Int128{2} * moves * walk.n);
  walk.first.x = static_cast<int>(walk.first.x + walk.sign_x * (walk.steep ? moves : steps));
  walk.first.y = static_cast<int>(walk.first.y + walk.sign_y * (walk.steep ? steps : moves));
  walk.pixels -= steps;
  return walk;
}

/// The first step that has reached `forward` on the x or y axis, or has passed `backward` if the
/// walk runs the other way. The number of steps if there is none.
std::int64_t first_step_past(const LineWalk& walk, bool on_y, int forward, int backward) {
  const std::int64_t start = on_y ? walk.first.y : walk.first.x;
  const std::int64_t moves =
      (on_y ? walk.sign_y : walk.sign_x) > 0 ? forward - start : start - backward + 1;
  if (moves <= 0) return 0;
  if (on_y == walk.steep || moves >= walk.pixels) return std::min(moves, walk.pixels);
  if (walk.d == 0) return walk.pixels;
  const Int128 distance = Int128{2} * moves * walk.n - walk.error;
  return static_cast<std::int64_t>(
      std::min<Int128>((distance - 1) / (Int128{2} * walk.d) + 1, walk.pixels));
}

}  // namespace

LineWalk crop_chord(const LineWalk& whole, const Rect& clip) {
  const std::int64_t begin = std::max(first_step_past(whole, false, clip.left, clip.right),
                                      first_step_past(whole, true, clip.top, clip.bottom));
  LineWalk part = whole;
  part.pixels = std::min(first_step_past(whole, false, clip.right, clip.left),
                         first_step_past(whole, true, clip.bottom, clip.top));
  part.pixels = part.pixels > begin ? part.pixels : 0;
  return part.pixels > 0 && begin > 0 ? skipping(part, begin) : part;
}

}  // namespace rasterbench::kernels
