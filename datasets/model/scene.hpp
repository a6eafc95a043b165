#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "datasets/model/canvas_size.hpp"
#include "datasets/model/primitive_list.hpp"

namespace rasterbench::datasets {

/// A picture of any mix of families, drawn on a canvas of zeros.
struct Scene {
  /// Absent when the input names no size.
  std::optional<CanvasSize> canvas;
  /// A reader gives one for each family, in the order of their first use. None is empty.
  std::vector<PrimitiveList> lists;
  /// For each primitive in drawing order, the index of its list. Empty if the lists are drawn one
  /// after another. So families that take turns cost a byte a primitive, and not a list a turn.
  std::vector<std::uint8_t> order{};

  /// Visits each run of consecutive primitives of one family, in drawing order.
  void for_each_run(const std::function<void(const PrimitiveList&)>& visit) const;
};

}  // namespace rasterbench::datasets
