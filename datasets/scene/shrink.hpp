#pragma once

#include <functional>
#include <optional>
#include <string>

#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

struct ShrinkTest {
  /// Whether a scene, given as text, still shows the fault. Some scenes are not valid.
  std::function<bool(const std::string& scene)> shows;
  /// Once this is false, the search ends with what it has.
  std::function<bool()> may_go_on = [] { return true; };
};

/// The text of the smallest scene found that shows a fault: few shapes, small numbers and a small
/// canvas. Nothing if `scene` itself, which must have a canvas, does not show it.
std::optional<std::string> smallest_scene(const Scene& scene, const ShrinkTest& test);

/// The text of a scene on `canvas`, with `shift` added to each point of the primitives.
std::string shifted_scene(const kernels::Batch& primitives, Point shift, CanvasSize canvas);

/// Whether a size in a batch's scene commands is 0, or two points in a row coincide.
bool is_degenerate(const kernels::Batch& primitives);

/// The first point in a batch's scene commands, such as a line's start or a circle's centre.
Point first_point(const kernels::Batch& primitives);

}  // namespace rasterbench::datasets
