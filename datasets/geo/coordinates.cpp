#include "datasets/geo/coordinates.hpp"

#include <fmt/format.h>

#include <utility>

#include "datasets/text/missing.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

constexpr int deepest_position = 4;

}  // namespace

void Coordinates::open_array() {
  if (numbers_ > 0) throw Error("a position holds an array where a number belongs");
  if (++depth_ > deepest_position) {
    throw Error(fmt::format("coordinates are nested more than {} arrays deep", deepest_position));
  }
}

std::optional<Position> Coordinates::close_array() {
  if (numbers_ == 1) throw Error("a position has one number, and needs two");
  const int depth = depth_--;
  if (std::exchange(numbers_, 0) > 0) {
    if (!is_missing(position_)) positions_.push_back(position_);
    return position_;
  }
  // Further empty arrays say nothing new, and an endless row of them must not fill the memory.
  for (auto earlier = closes_.rbegin();
       earlier != closes_.rend() && earlier->positions_end == positions_.size(); ++earlier) {
    if (earlier->depth == depth) return std::nullopt;
  }
  closes_.push_back({depth, positions_.size()});
  return std::nullopt;
}

void Coordinates::add_unknown(std::string_view word) {
  const std::optional<kernels::DecimalText> number = kernels::scan_decimal(word);
  const double value = number ? real_value(*number) : 0;
  if (!is_no_data(value))
    throw Error(fmt::format("a coordinate is {}, and must be a finite number", word));
  add_number(value);
}

void Coordinates::add_number(double number) {
  if (position_depth_ == 0) position_depth_ = depth_;
  if (position_depth_ != depth_) throw Error("the positions are not all nested equally deep");
  (numbers_++ == 0 ? position_.x : position_.y) = number;
}

bool is_missing(Position position) { return is_no_data(position.x) || is_no_data(position.y); }

void Coordinates::add_to(Map& map, std::string_view type, GeometryKind kind,
                         int position_depth) const {
  if (position_depth_ != 0 && position_depth_ != position_depth) {
    throw Error(fmt::format("a {}'s numbers are {} arrays deep, but these are {}", type,
                            position_depth, position_depth_));
  }
  Area area;
  auto start = positions_.begin();
  for (const Close& close : closes_) {
    if (close.depth >= position_depth && close.depth > 1) throw Error("a position is empty");
    const auto end = positions_.begin() + static_cast<std::ptrdiff_t>(close.positions_end);
    if (kind != GeometryKind::points && start != end) {
      Path path(std::exchange(start, end), end);
      const bool is_ring = kind == GeometryKind::areas;
      if (is_ring && path.size() > 1 && path.front() == path.back()) path.pop_back();
      (is_ring ? area : map.paths).push_back(std::move(path));
    }
    if (close.depth == position_depth - 2 && !area.empty()) {
      map.areas.push_back(std::exchange(area, {}));
    }
  }
  if (kind != GeometryKind::points) return;
  for (const Position position : positions_) map.paths.push_back({position});
}

}  // namespace rasterbench::datasets
