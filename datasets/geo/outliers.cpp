// Outliers are told by a gap. The positions are ordered by their distance from the median, which a
// few strays cannot move. Those beyond a wide gap in that order are outliers, if they are few.

#include "datasets/geo/outliers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rasterbench::datasets {
namespace {

constexpr std::size_t sample_size = 4096;
/// An outlier is this many times as far from the median as all the rest.
constexpr double least_gap = 20;

double median_of(std::vector<Position> positions, double Position::*axis) {
  const auto middle = positions.begin() + std::ssize(positions) / 2;
  std::ranges::nth_element(positions, middle, {}, axis);
  return (*middle).*axis;
}

/// Along the axis where it is larger. It is halved, so that it cannot overflow.
double half_distance(Position a, Position b) {
  return std::max(std::abs(a.x / 2 - b.x / 2), std::abs(a.y / 2 - b.y / 2));
}

}  // namespace

void OutlierWatch::add(Position position, std::size_t line) {
  const Sighting sighting{position, line};
  if (count_++ == 0) outermost_.fill(sighting);
  auto& [west, east, south, north] = outermost_;
  if (position.x < west.position.x) west = sighting;
  if (position.x > east.position.x) east = sighting;
  if (position.y < south.position.y) south = sighting;
  if (position.y > north.position.y) north = sighting;
  // Reservoir sampling: every position so far is equally likely to be in the sample.
  if (sample_.size() < sample_size) {
    sample_.push_back(position);
  } else if (const std::size_t slot = random_() % count_; slot < sample_size) {
    sample_[slot] = position;
  }
}

void OutlierWatch::warn(TextSource& text) const {
  if (count_ < 3) return;
  const Position median{median_of(sample_, &Position::x), median_of(sample_, &Position::y)};
  const auto distance_of = [median](const Sighting& each) {
    return half_distance(each.position, median);
  };
  const Sighting& farthest = *std::ranges::max_element(outermost_, {}, distance_of);
  std::vector<double> distances = {distance_of(farthest)};
  for (const Position position : sample_) distances.push_back(half_distance(position, median));
  std::ranges::sort(distances);
  const std::size_t most_outliers = std::max<std::size_t>(sample_.size() / 3, 1);
  for (std::size_t first = sample_.size() - most_outliers; first < distances.size(); ++first) {
    const double rest = distances[first - 1];
    if (rest == 0 || distances[first] / least_gap < rest) continue;
    text.warn(farthest.line,
              fmt::format("the position ({}, {}) lies far from the rest, which shrink to make room "
                          "for it. If it is a mistake or stands for missing data, remove it.",
                          farthest.position.x, farthest.position.y));
    return;
  }
}

}  // namespace rasterbench::datasets
