#pragma once

#include <functional>
#include <iosfwd>
#include <string>

#include "datasets/model/scene.hpp"
#include "datasets/model/workload.hpp"
#include "datasets/scene/command_sink.hpp"
#include "kernels/core/batch.hpp"

namespace rasterbench::datasets {

/// The scene lines that draw `primitives`, each ending in a newline. For a batch of one:
/// "color 10 20 30\nline 0 0 5 3\n".
std::string scene_text(const kernels::Batch& primitives);

/// The command of a batch of one, without its colour and its newline.
std::string scene_line(const kernels::Batch& primitive);

/// A whole scene file, of the commands that `write` sends.
std::string scene_text(CanvasSize canvas, const std::function<void(CommandSink&)>& write);

/// Writes a scene file that draws the workload's backdrop and then its primitives. The caller
/// checks the state of `output`.
void write_scene(std::ostream& output, const Workload& workload);
void write_scene(std::ostream& output, const Scene& scene);

}  // namespace rasterbench::datasets
