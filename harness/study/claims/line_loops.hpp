#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rasterbench::harness {

/// A scalar line kernel, as a teacher would introduce it.
struct LineLoop {
  std::string_view kernel;
  std::string_view name;     ///< In a sentence, such as "the textbook DDA".
  std::size_t style = 0;     ///< The same in every chart.
  std::string_view earlier;  ///< The kernel from which it is one small step. Empty for the first.
  std::string_view change;
  std::string_view pseudocode;  ///< Of the inner loop, for a slope from 0 to 1.

  /// For a chart or a table, such as "textbook DDA".
  [[nodiscard]] std::string label() const;
};

/// Each comes after its earlier one.
std::span<const LineLoop> line_loops();

/// Each as "line/KERNEL", for a selection.
std::vector<std::string> line_loop_names();

/// Throws std::logic_error for any other kernel.
const LineLoop& line_loop(std::string_view kernel);

/// The textbook's is the first.
inline constexpr std::array<std::string_view, 6> dda_kernels = {
    "dda", "dda-double", "dda-slope", "dda-lrint", "dda-truncate", "dda-fixed"};

/// With a capital first letter. `text` is not empty.
std::string capitalised(std::string_view text);

}  // namespace rasterbench::harness
