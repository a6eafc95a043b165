#pragma once

#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/input/input.hpp"
#include "datasets/scene/writer.hpp"
#include "tests/datasets/refusal.hpp"

namespace rasterbench::datasets {

/// The scene lines that `bytes` are read as, or the message that refuses them.
inline std::string reading_of(const std::string& bytes, std::string_view name = "in",
                              const InputLimits& limits = {}, const ReadOptions& options = {}) {
  std::string text;
  const std::string refusal = refusal_of([&] {
    std::istringstream input(bytes);
    const Scene scene = read_input(input, name, options, limits).on({11, 11});
    scene.for_each_run([&text](const PrimitiveList& run) { text += scene_text(run.batch()); });
  });
  return text.empty() ? refusal : text;
}

inline std::string reading_with(const ReadOptions& options, const std::string& bytes) {
  return reading_of(bytes, "in", {}, options);
}

/// The reader's warnings and then the canvas's.
inline std::vector<std::string> warnings_of(const std::string& bytes,
                                            const ReadOptions& options = {},
                                            CanvasSize canvas = default_canvas) {
  std::istringstream stream(bytes);
  const Input input = read_input(stream, "in", options);
  std::vector<std::string> warnings = input.warnings;
  for (const std::string& warning : canvas_warnings(input.on(canvas), input.placement, "in"))
    warnings.push_back(warning);
  return warnings;
}

}  // namespace rasterbench::datasets
