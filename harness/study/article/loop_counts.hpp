#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// For one pixel, with its share of its line's set-up.
struct PixelCounts {
  double instructions = 0;
  double mispredicts = 0;
};

/// What Valgrind counted of the line loops.
struct LoopCounts {
  std::vector<reports::Row> rows{};  ///< One that could not be counted has a check that says why.

  [[nodiscard]] std::optional<PixelCounts> of(std::string_view kernel) const;
};

/// Counts each line loop on lines of the typical length. It has no rows without Valgrind.
LoopCounts count_line_loops(std::span<const Implementation> registry);

}  // namespace rasterbench::harness
