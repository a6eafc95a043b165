#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "datasets/geo/map.hpp"
#include "datasets/geo/sketch.hpp"
#include "datasets/input/canvas_warnings.hpp"
#include "datasets/model/input_limits.hpp"
#include "datasets/model/read_options.hpp"
#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

/// What a user's file holds. A map or a sketch has no pixels until it has a canvas.
struct Input {
  std::variant<Scene, Map, Sketch> content;
  Placement placement = Placement::fitted;
  std::optional<Color> map_color{};  ///< Absent where each primitive gets a colour of its own.
  /// What the reader skipped or doubts, a sentence or two each.
  std::vector<std::string> warnings{};

  /// The file's own size, else the default.
  [[nodiscard]] CanvasSize canvas() const;

  /// The picture on `canvas`. A map is fitted to it, as its areas filled and then its outlines.
  [[nodiscard]] Scene on(CanvasSize canvas) const;
};

// Each reads a scene, CSV, GeoJSON or OBJ, and throws Error for bad input, as "SOURCE:LINE: cause".
// An input with neither a primitive nor a canvas is bad. `copy`, unless null, receives the bytes,
// since a pipe cannot be read twice.

/// Reads the file at `path`, or standard input for "-".
Input read_input(const std::string& path, const ReadOptions& options = {},
                 std::ostream* copy = nullptr);

/// `source` names the input in messages, and may have an extension.
Input read_input(std::istream& input, std::string_view source, const ReadOptions& options = {},
                 const InputLimits& limits = {}, std::ostream* copy = nullptr);

}  // namespace rasterbench::datasets
