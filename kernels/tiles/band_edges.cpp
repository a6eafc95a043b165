#include "kernels/tiles/band_edges.hpp"

#include <algorithm>
#include <cmath>

namespace rasterbench::kernels {

RowHistogram::RowHistogram(int canvas_height) {
  while (static_cast<std::size_t>((canvas_height - 1) >> shift_) >= strips) ++shift_;
}

void RowHistogram::add(const RowHistogram& other) {
  for (std::size_t i = 0; i < changes_.size(); ++i) changes_[i] += other.changes_[i];
}

std::vector<int> RowHistogram::balanced_edges(RowRange all, int bands) const {
  std::vector<int> edges = even_edges(all, bands);
  const auto first = static_cast<std::size_t>(first_row(all) >> shift_);
  const auto end = static_cast<std::size_t>(last_row(all) >> shift_) + 1;
  std::array<float, strips + 1> above{};  // The work above each strip.
  float work = 0;
  for (std::size_t strip = first; strip < end; ++strip) {
    work += changes_[strip];
    above[strip + 1] = above[strip] + std::max(work, 0.0F);
  }
  if (above[end] <= 0) return edges;

  std::size_t strip = first;
  for (std::size_t band = 1; band + 1 < edges.size(); ++band) {
    const float wanted = above[end] * static_cast<float>(band) / static_cast<float>(bands);
    while (strip + 1 < end && above[strip + 1] < wanted) ++strip;
    const float within = (wanted - above[strip]) / std::max(above[strip + 1] - above[strip], 1.0F);
    const float row = (static_cast<float>(strip) + within) * static_cast<float>(1 << shift_);
    edges[band] = std::clamp(static_cast<int>(std::lround(row)), edges[band - 1], edges.back());
  }
  return edges;
}

std::vector<int> even_edges(RowRange all, int bands) {
  const int rows = last_row(all) + 1 - first_row(all);
  std::vector<int> edges(static_cast<std::size_t>(bands) + 1);
  for (int band = 0; band <= bands; ++band) {
    edges[static_cast<std::size_t>(band)] = first_row(all) + band * rows / bands;
  }
  return edges;
}

std::vector<int> edges_every(RowRange all, int rows) {
  std::vector<int> edges;
  edges.reserve(static_cast<std::size_t>((last_row(all) - first_row(all)) / rows) + 2);
  for (int top = first_row(all); top <= last_row(all); top += rows) edges.push_back(top);
  edges.push_back(last_row(all) + 1);
  return edges;
}

}  // namespace rasterbench::kernels
