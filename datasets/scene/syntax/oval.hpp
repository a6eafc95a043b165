#pragma once

#include "datasets/scene/commands.hpp"
#include "kernels/families/conic/conic.hpp"

namespace rasterbench::datasets {

template <kernels::OvalShape P>
void read_oval(Arguments& arguments, SceneBuilder& scene) {
  const Point center = arguments.point();
  const std::int32_t radius_x = arguments.radius();
  scene.list<P>().add({center, radius_x, arguments.radius(), scene.color()});
}

template <kernels::OvalShape P>
void write_oval(const P& shape, CommandSink& sink) {
  sink.point(shape.center);
  sink.integer(shape.radius_x);
  sink.integer(shape.radius_y);
}

}  // namespace rasterbench::datasets
