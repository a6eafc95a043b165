#include "harness/study/trace/exact.hpp"

#include "kernels/families/line/walk.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Rounding;

struct ExactCoordinate {
  double value = 0;
  int rounded = 0;
};

/// Which way `below` and a half goes.
bool half_goes_up(Rounding rounding, std::int64_t below, bool is_rising) {
  if (rounding == Rounding::away_from_zero) return below >= 0;
  if (rounding == Rounding::to_even) return below % 2 != 0;
  return rounding == Rounding::upward || is_rising;
}

/// from + (to − from)·steps/n. Neither factor passes 2^31, so the product fits.
ExactCoordinate exact_coordinate(int from, int to, std::int64_t steps, std::int64_t n,
                                 Rounding rounding) {
  const std::int64_t moved = (std::int64_t{to} - from) * steps;
  const std::int64_t remainder = (moved % n + n) % n;
  const std::int64_t below = from + (moved - remainder) / n;
  const bool goes_up =
      2 * remainder == n ? half_goes_up(rounding, below, to > from) : 2 * remainder > n;
  return {static_cast<double>(below) + static_cast<double>(remainder) / static_cast<double>(n),
          static_cast<int>(below + (goes_up ? 1 : 0))};
}

}  // namespace

ExactStep exact_step(const Line& line, std::int64_t steps, Rounding rounding) {
  const std::int64_t n = kernels::whole_walk(line).divisor();
  const ExactCoordinate x = exact_coordinate(line.from.x, line.to.x, steps, n, rounding);
  const ExactCoordinate y = exact_coordinate(line.from.y, line.to.y, steps, n, rounding);
  return {{x.value, y.value}, {x.rounded, y.rounded}};
}

}  // namespace rasterbench::harness
