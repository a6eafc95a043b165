#pragma once

#include <variant>

#include "datasets/geo/sketch.hpp"
#include "datasets/model/read_options.hpp"
#include "datasets/model/scene.hpp"
#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

struct Table {
  /// A sketch if the table is to be fitted to the canvas. Either has a shape.
  std::variant<Scene, Sketch> shapes;
  bool lost_fractions = false;  ///< Its values were taken for pixels, and not all were whole.
};

/// Reads a table of points, segments or circles. Throws Error for bad input, as
/// "SOURCE:LINE: cause".
Table read_csv(TextSource& text, const ReadOptions& options);

}  // namespace rasterbench::datasets
