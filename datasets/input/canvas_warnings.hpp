#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

/// A warning for each family of `scene` that has no pixel on the scene's canvas, with the extent of
/// its points and the canvas's. `source` names the input.
std::vector<std::string> off_canvas_warnings(const Scene& scene, std::string_view source);

}  // namespace rasterbench::datasets
