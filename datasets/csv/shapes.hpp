#pragma once

#include <cstddef>
#include <optional>
#include <variant>

#include "datasets/geo/outliers.hpp"
#include "datasets/geo/sketch.hpp"
#include "datasets/model/scene_builder.hpp"
#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {

/// Collects a table's shapes: as a scene if its values are pixels, or as a sketch to be fitted.
/// `line` is the row's. Each function throws Error past the limit, without the place.
class TableShapes {
 public:
  /// Unless it `fits`, every value is a whole number within the limits.
  TableShapes(bool fits, bool joins, std::size_t most_primitives);

  [[nodiscard]] bool fits() const { return fits_; }
  [[nodiscard]] bool empty() const { return count_ == 0; }

  void add_point(Position point, Color color, std::size_t line);
  void add_segment(Position from, Position to, Color color, std::size_t line);
  void add_circle(Position center, double radius, Color color, std::size_t line);
  /// The next point is not joined to the last.
  void break_line();

  /// Only after break_line(), which may add a last point. Warns `text` of outliers.
  [[nodiscard]] std::variant<Scene, Sketch> finish(TextSource& text) &&;

 private:
  /// The end of the line that is being joined.
  struct Pen {
    Position position;
    Color color;
    bool has_moved;
  };

  void take_position(Position position, std::size_t line);
  void add_line(Position from, Position to, Color color);
  std::uint32_t vertex_at(Position position);

  bool fits_;
  bool joins_;
  std::size_t most_primitives_;
  std::size_t count_ = 0;  ///< Of positions.
  SceneBuilder scene_;
  Sketch sketch_;
  OutlierWatch outliers_;
  std::optional<Pen> pen_;
};

}  // namespace rasterbench::datasets
