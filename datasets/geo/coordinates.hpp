#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "datasets/geo/map.hpp"

namespace rasterbench::datasets {

enum class GeometryKind : std::uint8_t { points, paths, areas };

/// Whether a coordinate stands for no data.
bool is_missing(Position position);

/// The nested arrays of one "coordinates" member. They are kept as they come, because the type that
/// gives them their meaning may follow them. Each function throws Error, without the place.
class Coordinates {
 public:
  void open_array();
  /// Returns the array if it was a position. One that is missing is left out of the geometry.
  std::optional<Position> close_array();
  void add_number(double number);
  /// A word that JSON has no number for, such as null or NaN. Only one for no data is allowed.
  void add_unknown(std::string_view word);
  [[nodiscard]] bool is_open() const { return depth_ > 0; }
  /// Whether the open array is a position with its x and y. Its further elements are not for this.
  [[nodiscard]] bool has_x_and_y() const { return numbers_ == 2; }

  /// Adds them to `map` as a geometry of `type`, whose positions are arrays at `position_depth`.
  void add_to(Map& map, std::string_view type, GeometryKind kind, int position_depth) const;

 private:
  /// The end of an array that is not a position.
  struct Close {
    int depth;
    std::size_t positions_end;
  };

  std::vector<Position> positions_;
  std::vector<Close> closes_;
  Position position_;  ///< The one being read.
  int depth_ = 0;
  int position_depth_ = 0;  ///< 0 until the first number.
  int numbers_ = 0;         ///< In the innermost open array.
};

}  // namespace rasterbench::datasets
