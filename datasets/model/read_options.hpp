#pragma once

#include <optional>

#include "rasterbench/color.hpp"

namespace rasterbench::datasets {

/// What the user's flags say about an input.
struct ReadOptions {
  bool fit = false;              ///< A table is scaled to the canvas, as a map is.
  bool join = false;             ///< A table's consecutive points become lines.
  std::optional<Color> color{};  ///< Of every shape of a table, a map or a mesh.

  friend bool operator==(const ReadOptions&, const ReadOptions&) = default;
};

}  // namespace rasterbench::datasets
