#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "datasets/scene/commands.hpp"
#include "datasets/text/find_named.hpp"

namespace rasterbench::datasets {

struct NamedFillRule {
  std::string_view name;
  FillRule rule;
};

/// In the order of FillRule's values.
inline constexpr auto fill_rules =
    std::to_array<NamedFillRule>({{"evenodd", FillRule::evenodd}, {"nonzero", FillRule::nonzero}});

inline constexpr std::string_view ring_separator = "/";

inline void read_ring(Arguments& arguments, SceneBuilder& scene) {
  scene.list<Polygon>().add_point(arguments.point());
  do {
    scene.list<Polygon>().add_point(arguments.point());
  } while (!arguments.empty() && !arguments.next_is(ring_separator));
}

inline void read_polygon(Arguments& arguments, SceneBuilder& scene) {
  const FillRule rule = find_named(fill_rules, "fill rule", arguments.word()).rule;
  ListBuilder<Polygon>& polygons = scene.list<Polygon>();
  read_ring(arguments, scene);
  while (!arguments.empty()) {
    arguments.word();  // The separator, at which the ring stopped.
    polygons.next_ring();
    read_ring(arguments, scene);
  }
  polygons.end_polygon(scene.color(), rule);
}

inline void read_rect(Arguments& arguments, SceneBuilder& scene) {
  const auto far_side = [&arguments](std::string_view what, std::int64_t near_side) {
    return static_cast<std::int32_t>(near_side +
                                     arguments.floored(what, 0, max_coordinate - near_side));
  };
  const Point corner = arguments.point();
  const std::int32_t right = far_side("width", corner.x);
  const std::int32_t bottom = far_side("height", corner.y);
  for (const Point vertex : {corner, {right, corner.y}, {right, bottom}, {corner.x, bottom}})
    scene.list<Polygon>().add_point(vertex);
  scene.list<Polygon>().end_polygon(scene.color(), FillRule::evenodd);
}

inline void write_ring(std::span<const Point> ring, CommandSink& sink) {
  for (const Point point : ring) sink.point(point);
  // A scene's ring has two points or more. Repeating one adds no area.
  for (std::size_t size = ring.size(); size < 2; ++size) {
    sink.point(ring.empty() ? Point{} : ring.front());
  }
}

inline void write_polygon(const Polygon& polygon, CommandSink& sink) {
  sink.word(fill_rules.at(static_cast<std::size_t>(polygon.rule)).name);
  std::span<const Point> rest = polygon.points;
  for (std::size_t ring = 0; ring + 1 < polygon.ring_sizes.size(); ++ring) {
    write_ring(rest.first(polygon.ring_sizes[ring]), sink);
    sink.word(ring_separator);
    rest = rest.subspan(polygon.ring_sizes[ring]);
  }
  write_ring(rest, sink);
}

}  // namespace rasterbench::datasets
