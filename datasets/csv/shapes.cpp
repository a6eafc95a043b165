#include "datasets/csv/shapes.hpp"

#include <utility>

namespace rasterbench::datasets {
namespace {

Point pixel_of(Position position) {
  return {static_cast<std::int32_t>(position.x), static_cast<std::int32_t>(position.y)};
}

}  // namespace

TableShapes::TableShapes(bool fits, bool joins, std::size_t most_primitives)
    : fits_(fits), joins_(joins), most_primitives_(most_primitives), scene_(most_primitives) {}

// A line has the colour of the point that it leaves.
void TableShapes::add_point(Position point, Color color, std::size_t line) {
  take_position(point, line);
  if (pen_) add_line(pen_->position, point, pen_->color);
  pen_ = Pen{point, color, pen_.has_value()};
  if (!joins_) break_line();
}

void TableShapes::add_segment(Position from, Position to, Color color, std::size_t line) {
  take_position(from, line);
  take_position(to, line);
  add_line(from, to, color);
}

void TableShapes::add_circle(Position center, double radius, Color color, std::size_t line) {
  take_position(center, line);
  if (fits_) {
    sketch_.circles.push_back({center, radius, color});
  } else {
    scene_.list<Circle>().add({pixel_of(center), static_cast<std::int32_t>(radius), color});
  }
}

// A point that is joined to nothing is a line of length 0.
void TableShapes::break_line() {
  if (pen_ && !pen_->has_moved) add_line(pen_->position, pen_->position, pen_->color);
  pen_.reset();
}

std::variant<Scene, Sketch> TableShapes::finish(TextSource& text) && {
  if (!fits_) return std::move(scene_).finish();
  outliers_.warn(text);
  return std::move(sketch_);
}

// A scene counts its own primitives.
void TableShapes::take_position(Position position, std::size_t line) {
  ++count_;
  if (!fits_) return;
  if (count_ > most_primitives_) refuse_primitive_count(most_primitives_);
  outliers_.add(position, line);
}

void TableShapes::add_line(Position from, Position to, Color color) {
  if (fits_) {
    sketch_.edges.push_back({vertex_at(from), vertex_at(to), color});
  } else {
    scene_.list<Line>().add({pixel_of(from), pixel_of(to), color});
  }
}

std::uint32_t TableShapes::vertex_at(Position position) {
  std::vector<Position>& vertices = sketch_.vertices;
  if (vertices.empty() || vertices.back() != position) vertices.push_back(position);
  return static_cast<std::uint32_t>(vertices.size() - 1);
}

}  // namespace rasterbench::datasets
