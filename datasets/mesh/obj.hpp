#pragma once

#include <string_view>

#include "datasets/geo/sketch.hpp"
#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

/// The wireframe of a Wavefront OBJ file, seen along z: each edge once, in the order of its first
/// use, and in `color`. Throws Error for bad input, as "SOURCE:LINE: cause".
Sketch read_obj(TextSource& text, Color color);

/// Whether `line` is a vertex, as OBJ writes one.
bool is_obj_vertex(std::string_view line);

}  // namespace rasterbench::datasets
