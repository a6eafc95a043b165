#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "datasets/model/primitive_list.hpp"

namespace rasterbench::datasets {

/// Collects one family's primitives.
template <kernels::FamilyMember P>
class ListBuilder {
 public:
  void add(const P& primitive) { primitives_.push_back(primitive); }
  [[nodiscard]] std::size_t size() const { return primitives_.size(); }
  [[nodiscard]] PrimitiveList finish() && { return PrimitiveList(std::move(primitives_)); }

 private:
  std::vector<P> primitives_;
};

/// Collects polygons point by point, into one array for the whole list.
template <>
class ListBuilder<Polygon> {
 public:
  void reserve(std::size_t polygons, std::size_t points);
  void add_point(Point point) { points_.push_back(point); }
  /// Ends one ring and starts another in the same polygon.
  void next_ring();
  /// Makes a polygon of the points added since the last one.
  void end_polygon(Color color, FillRule rule);
  [[nodiscard]] std::size_t size() const { return polygons_.size(); }
  [[nodiscard]] PrimitiveList finish() &&;

 private:
  /// The arrays move as they grow, so a polygon gets its spans only at the finish.
  struct Pending {
    std::size_t points_end;
    std::size_t rings_end;
    Color color;
    FillRule rule;
  };

  std::vector<Point> points_;
  std::vector<std::uint32_t> ring_sizes_;
  std::vector<Pending> polygons_;
  std::size_t ring_start_ = 0;
};

}  // namespace rasterbench::datasets
