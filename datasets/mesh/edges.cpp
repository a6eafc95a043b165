// A counting sort groups the edges by their lower vertex, and keeps their order within a group. An
// edge is then a repeat if its higher vertex has been met before in its group. A hash set would
// take four times the memory.

#include "datasets/mesh/edges.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rasterbench::datasets {
namespace {

std::uint32_t lower_end(const Sketch::Edge& edge) { return std::min(edge.from, edge.to); }

std::vector<std::uint32_t> indices_by_lower_end(const Sketch& sketch) {
  std::vector<std::uint32_t> next_slot(sketch.vertices.size() + 1);
  for (const Sketch::Edge& edge : sketch.edges) ++next_slot[lower_end(edge) + 1];
  std::partial_sum(next_slot.begin(), next_slot.end(), next_slot.begin());
  std::vector<std::uint32_t> indices(sketch.edges.size());
  for (std::uint32_t index = 0; index < indices.size(); ++index)
    indices[next_slot[lower_end(sketch.edges[index])]++] = index;
  return indices;
}

}  // namespace

void remove_repeated_edges(Sketch& sketch) {
  std::vector<Sketch::Edge>& edges = sketch.edges;
  std::vector<bool> is_first(edges.size());
  std::vector<std::uint32_t> last_met_in(sketch.vertices.size(), UINT32_MAX);
  for (const std::uint32_t index : indices_by_lower_end(sketch)) {
    const auto [lower, higher] = std::minmax(edges[index].from, edges[index].to);
    is_first[index] = std::exchange(last_met_in[higher], lower) != lower;
  }
  std::size_t kept = 0;
  for (std::size_t index = 0; index < edges.size(); ++index) {
    if (is_first[index]) edges[kept++] = edges[index];
  }
  edges.resize(kept);
}

}  // namespace rasterbench::datasets
