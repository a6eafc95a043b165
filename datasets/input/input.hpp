#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "datasets/geo/map.hpp"
#include "datasets/model/input_limits.hpp"
#include "datasets/model/scene.hpp"

namespace rasterbench::datasets {

/// What a user's file holds. A map has no pixels until it has a canvas.
class Input {
 public:
  explicit Input(std::variant<Scene, Map> content) : content_(std::move(content)) {}

  /// The file's own size, else the default.
  [[nodiscard]] CanvasSize canvas() const;

  /// The picture on `canvas`. A map is fitted to it, as its areas filled and then its outlines.
  [[nodiscard]] Scene on(CanvasSize canvas) const;

 private:
  std::variant<Scene, Map> content_;
};

// Each reads a scene, CSV or GeoJSON, and throws Error for bad input, as "SOURCE:LINE: cause". An
// input with neither a primitive nor a canvas is bad. `copy`, unless null, receives the bytes,
// since a pipe cannot be read twice.

/// Reads the file at `path`, or standard input for "-".
Input read_input(const std::string& path, const InputLimits& limits = {},
                 std::ostream* copy = nullptr);

/// `source` names the input in messages, and may have an extension.
Input read_input(std::istream& input, std::string_view source, const InputLimits& limits = {},
                 std::ostream* copy = nullptr);

}  // namespace rasterbench::datasets
