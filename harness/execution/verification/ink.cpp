#include "harness/execution/verification/ink.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "kernels/core/integers.hpp"

namespace rasterbench::harness {
namespace {

/// A picture's ink, summed over square cells, with a margin of empty cells.
class InkCells {
 public:
  InkCells(const CanvasView& blank, const CanvasView& picture)
      : pitch_(static_cast<std::size_t>(kernels::divide_up(blank.width(), side)) + 1),
        cells_(pitch_ * static_cast<std::size_t>(kernels::divide_up(blank.height(), side) + 2) +
               2) {
    const int cell_bytes = side * bytes_per_pixel(blank.format());
    const int bytes = blank.width() * bytes_per_pixel(blank.format());
    for (int y = 0; y < blank.height(); ++y) {
      const std::uint8_t* const before = blank.row(y);
      const std::uint8_t* const after = picture.row(y);
      std::size_t cell = begin() + pitch_ * static_cast<std::size_t>(y / side);
      for (int first = 0; first < bytes; first += cell_bytes) {
        int ink = 0;
        for (int i = first; i < std::min(first + cell_bytes, bytes); ++i) {
          ink += std::abs(after[i] - before[i]);
        }
        cells_[cell++] += ink;
      }
    }
  }

  /// The cells that have eight neighbours.
  [[nodiscard]] std::size_t begin() const { return pitch_ + 1; }
  [[nodiscard]] std::size_t end() const { return cells_.size() - begin(); }

  [[nodiscard]] int in(std::size_t cell) const { return cells_[cell]; }
  [[nodiscard]] int around(std::size_t cell) const {
    const auto three = [this](std::size_t middle) {
      return in(middle - 1) + in(middle) + in(middle + 1);
    };
    return three(cell - pitch_) + three(cell) + three(cell + pitch_);
  }

 private:
  static constexpr int side = 4;

  std::size_t pitch_;
  std::vector<int> cells_;
};

}  // namespace

bool has_other_ink(const CanvasView& blank, const CanvasView& expected, const CanvasView& drawn) {
  const InkCells wanted(blank, expected);
  const InkCells found(blank, drawn);
  std::int64_t total = 0;
  std::int64_t unexplained = 0;
  for (std::size_t cell = wanted.begin(); cell < wanted.end(); ++cell) {
    const int ink = wanted.in(cell) + found.in(cell);
    const auto [less, more] = std::minmax({wanted.around(cell), found.around(cell)});
    total += ink;
    if (more > 3 * less) unexplained += ink;
  }
  return 4 * unexplained > total;
}

}  // namespace rasterbench::harness
