#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

/// How an input's coordinates became pixels, which decides what a warning can advise.
enum class Placement : std::uint8_t {
  scene,
  table,
  floored_table,  ///< A table whose values had fractions.
  fitted,
};

/// A warning for each family of `scene` that sets no pixel of the scene's canvas, or else for a
/// table that has shrunk to a few. `source` names the input.
std::vector<std::string> canvas_warnings(const Scene& scene, Placement placement,
                                         std::string_view source);

}  // namespace rasterbench::datasets
