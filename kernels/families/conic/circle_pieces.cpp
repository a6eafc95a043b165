#include "kernels/families/conic/circle_pieces.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace rasterbench::kernels {
namespace {

/// Cuts out the eight columns from `left` on, which counts from the centre.
void cut_piece(int radius, int left, std::uint64_t& bits, std::uint8_t& height) {
  // 0 for a column past the diagonal, whose pixel belongs to a side.
  std::array<int, 8> heights{};
  for (std::size_t step = 0; step < heights.size(); ++step) {
    const int x = std::abs(left + static_cast<int>(step));
    const auto y = static_cast<int>(std::lround(std::sqrt(std::max(radius * radius - x * x, 0))));
    if (x <= y) heights[step] = y;
  }
  const int highest = *std::max_element(heights.begin(), heights.end());
  height = static_cast<std::uint8_t>(highest);
  for (std::size_t step = 0; step < heights.size(); ++step) {
    if (heights[step] > 0) bits |= std::uint64_t{1} << 8 * (highest - heights[step]) << step;
  }
}

void cut_circles(CirclePieces& table) {
  std::size_t next = 0;
  for (int radius = 0; radius < tabled_radii; ++radius) {
    table.first[static_cast<std::size_t>(radius)] = static_cast<std::uint16_t>(next);
    for (int step = 0; step < 8; ++step) {
      for (int piece = 0; piece < pieces_of_top(radius); ++piece, ++next) {
        cut_piece(radius, 8 * piece - step - reach_of_top(radius), table.bits[next],
                  table.heights[next]);
      }
    }
  }
}

}  // namespace

const CirclePieces& circle_pieces() {
  // Filled in place, because it is too large for a small thread's stack.
  static CirclePieces table;
  [[maybe_unused]] static const bool is_filled = (cut_circles(table), true);
  return table;
}

}  // namespace rasterbench::kernels
