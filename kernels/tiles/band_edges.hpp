#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "kernels/tiles/row_range.hpp"

namespace rasterbench::kernels {

/// How the work of a batch is spread over the canvas's rows, in strips of equal height.
class RowHistogram {
 public:
  explicit RowHistogram(int canvas_height);

  /// Adds a primitive. Each of its rows is one unit of work, and `set_up` is spread over them.
  void add(RowRange range, float set_up) {
    if (range == no_rows) return;
    const auto first = static_cast<std::size_t>(first_row(range) >> shift_);
    const auto end = static_cast<std::size_t>(last_row(range) >> shift_) + 1;
    const float work = set_up + static_cast<float>(last_row(range) - first_row(range) + 1);
    const float each = work / static_cast<float>(static_cast<int>(end - first));
    changes_[first] += each;
    changes_[end] -= each;
  }

  void add(const RowHistogram& other);

  /// Cuts `all` into bands of equal work, as even_edges() does into bands of equal height.
  [[nodiscard]] std::vector<int> balanced_edges(RowRange all, int bands) const;

 private:
  static constexpr std::size_t strips = 256;

  int shift_ = 0;                            ///< A strip has 2^shift_ rows.
  std::array<float, strips + 1> changes_{};  ///< Each strip's work, less that of the one above.
};

/// The first row of each band, then the row after the last. A band may be empty.
std::vector<int> even_edges(RowRange all, int bands);

/// The same, for as many bands of `rows` as `all` needs.
std::vector<int> edges_every(RowRange all, int rows);

}  // namespace rasterbench::kernels
