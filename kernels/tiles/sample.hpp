#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/core/families.hpp"
#include "kernels/core/rect.hpp"

namespace rasterbench::kernels {

/// What the planner knows of one primitive.
struct Sample {
  Rect box;
  float parts = 1;        ///< How many pieces it has that each need setting up, such as edges.
  float part_height = 1;  ///< The share of the box's rows that one of them spans.
  float fill = 1;         ///< The share of the box's width that a row of it sets.
  float cut_waste = 1;    ///< What a band's edge across it wastes, against one across a line.

  // A box may be too large for Rect's own.
  [[nodiscard]] float width() const {
    return static_cast<float>(std::int64_t{box.right} - box.left);
  }
  [[nodiscard]] float height() const {
    return static_cast<float>(std::int64_t{box.bottom} - box.top);
  }
};

/// Sample::parts, exactly and at once. A family may specialise it.
template <FamilyMember P>
constexpr std::size_t parts_of(const P& /*primitive*/) {
  return 1;
}

/// A quick look at a primitive that has not been checked yet. A family may specialise it.
template <FamilyMember P>
Sample sample_of(const P& primitive);

}  // namespace rasterbench::kernels
