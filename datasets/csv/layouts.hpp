#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/csv/header.hpp"

namespace rasterbench::datasets {

/// For messages. There are further spellings of each.
inline constexpr std::string_view expected_columns = "x,y or x0,y0,x1,y1 or cx,cy,r";

/// One way to name the columns of a shape.
struct Layout {
  enum class Shape : std::uint8_t { segment, circle, point };

  Shape shape = Shape::segment;
  std::vector<std::string> names{};  ///< In the order of the shape's scene command.
  /// Of the layouts that a header has, the one of the lowest rank is read. A tie is ambiguous.
  int rank = 0;
  bool is_in_degrees = false;

  /// Those of its names that `header` lacks.
  [[nodiscard]] std::vector<std::string> missing_from(const Header& header) const;
};

/// In the order of their ranks.
std::span<const Layout> layouts();

bool is_shape_column(const std::string& name);

/// The layouts of which `header` has every column, in the order of their ranks.
std::vector<const Layout*> layouts_in(const Header& header);

/// Whether `header` has every column of some shape.
inline bool is_complete(const Header& header) { return !layouts_in(header).empty(); }

/// Whether it has those of rank 0, such as x0,y0,x1,y1. No other text names them by chance.
inline bool has_first_rank(const Header& header) {
  const std::vector<const Layout*> found = layouts_in(header);
  return !found.empty() && found.front()->rank == 0;
}

}  // namespace rasterbench::datasets
