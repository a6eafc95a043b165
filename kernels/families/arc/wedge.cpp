#include "kernels/families/arc/wedge.hpp"

namespace rasterbench::kernels {
namespace {

Bound<std::int64_t> exact_bound(double degrees) {
  const Bound<double> estimate = estimate_bound(degrees);
  const auto quadrant = static_cast<std::int64_t>(estimate.quadrant);
  const Point vector = estimate.x < 0
                           ? turned(bound_vector(degrees), -quadrant)
                           : Point{static_cast<int>(estimate.x), static_cast<int>(estimate.y)};
  return {quadrant, vector.x, vector.y};
}

}  // namespace

[[gnu::flatten]] Wedge<std::int64_t> wedge_of(double start, double sweep) {
  if (std::abs(start) > largest_plain_start) start = std::fmod(start, 360);
  const auto [low, high] = swept_angles(start, sweep);
  return make_wedge(exact_bound(low), exact_bound(high));
}

}  // namespace rasterbench::kernels
