#include <array>
#include <numeric>

#include "kernels/families/polygon/polygon.hpp"

namespace rasterbench::kernels {
namespace {

constexpr std::array vertex_fields = {coordinate_field("x"), coordinate_field("y")};
using VertexLimits = FieldLimits<Point, vertex_fields>;

std::size_t points_in_rings(const Polygon& polygon) {
  if (polygon.ring_sizes.empty()) return polygon.points.size();
  return std::accumulate(polygon.ring_sizes.begin(), polygon.ring_sizes.end(), std::size_t{0});
}

bool has_known_rule(const Polygon& polygon) { return polygon.rule <= FillRule::nonzero; }

}  // namespace

bool Limits<Polygon>::quick_check(std::span<const Polygon> batch, Isa isa) {
  // Polygons that are slices of one array are checked together, in one long loop.
  std::span<const Point> adjoining;
  for (const Polygon& polygon : batch) {
    if (!has_known_rule(polygon) || points_in_rings(polygon) != polygon.points.size()) return false;
    if (polygon.points.data() == adjoining.data() + adjoining.size()) {
      adjoining = {adjoining.data(), adjoining.size() + polygon.points.size()};
    } else {
      if (!VertexLimits::quick_check(adjoining, isa)) return false;
      adjoining = polygon.points;
    }
  }
  return VertexLimits::quick_check(adjoining, isa);
}

std::string Limits<Polygon>::fault(const Polygon& polygon) {
  if (!has_known_rule(polygon)) return "the fill rule is neither evenodd nor nonzero";
  if (points_in_rings(polygon) != polygon.points.size()) {
    return "ring_sizes add up to " + std::to_string(points_in_rings(polygon)) + ", but there are " +
           std::to_string(polygon.points.size()) + " points";
  }
  for (std::size_t i = 0; i < polygon.points.size(); ++i) {
    const std::string fault = VertexLimits::fault(polygon.points[i]);
    if (!fault.empty()) return "points[" + std::to_string(i) + "]." + fault;
  }
  return {};
}

}  // namespace rasterbench::kernels
