#pragma once

#include <optional>
#include <string>
#include <vector>

#include "datasets/model/canvas_size.hpp"
#include "harness/study/trace/views.hpp"

namespace rasterbench::harness {

/// One shape for a plug-in, which tells no steps.
struct PluginShape {
  std::string file{};
  std::string command{};  ///< A scene's, such as "thick-line".
  std::string values{};
  std::vector<std::string> kernels{};  ///< One, or none if the family has only one in the file.
  std::optional<datasets::CanvasSize> canvas{};  ///< Without one, nothing is clipped.
  bool as_svg = false;
};

/// Loads the plug-in into this process, and shows its pixels beside the reference's. Throws Error.
void write_plugin_shape(const PluginShape& request, const TraceOutput& output);

}  // namespace rasterbench::harness
