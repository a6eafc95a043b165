#pragma once

#include <concepts>
#include <cstdint>
#include <utility>
#include <vector>

#include "datasets/model/list_builder.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/random.hpp"

// The shapes that drawing code most often gets wrong. Some are clipped: they cross a border, touch
// it, or just miss it. Most are degenerate too: their points meet or line up, a radius is 0 or 1,
// or an angle is a whole eighth of a turn.
namespace rasterbench::datasets {

/// Where one shape lies, and how far it may reach from there.
struct EdgeSite {
  Point anchor;
  int reach;
};

/// The largest come first, so that they hide no smaller shape.
std::vector<EdgeSite> edge_sites(CanvasSize canvas, Random& random);

/// Draws the values of one shape, and favours the awkward ones.
class EdgeValues {
 public:
  EdgeValues(const EdgeSite& site, Random& random) : site_(site), random_(random) {}

  /// From 0 to the site's reach.
  int size();
  Point point();
  double start();
  double sweep();

 private:
  int offset();

  EdgeSite site_;
  Random& random_;
};

/// Seed fills, each inside a small box of walls or on one.
std::vector<Point> edge_seeds(CanvasSize canvas, Random& random, Color wall,
                              std::vector<PrimitiveList>& backdrop);

// A braced list is evaluated in order, so these draw their values alike on every compiler.
template <Primitive P>
void add_edge_case(ListBuilder<P>& list, EdgeValues at, Random& random) {
  if constexpr (std::same_as<P, Polygon>) {
    for (int corners = random.between(2, 6); corners > 0; --corners) list.add_point(at.point());
    list.end_polygon(random.color(), FillRule::evenodd);
  } else if constexpr (std::same_as<P, Bezier>) {
    P curve{{at.point(), at.point(), at.point(), {}}, random.between(2, 3), random.color()};
    if (curve.degree == 3) curve.points.back() = at.point();
    list.add(curve);
  } else if constexpr (std::same_as<P, ThickLine>) {
    list.add({at.point(), at.point(), 1 + at.size() / 2, random.color()});
  } else if constexpr (requires { P::from; }) {
    list.add({at.point(), at.point(), random.color()});
  } else if constexpr (requires { P::radius_x; }) {
    list.add({at.point(), at.size(), at.size(), random.color()});
  } else if constexpr (requires { P::sweep; }) {
    list.add({at.point(), at.size(), at.start(), at.sweep(), random.color()});
  } else {
    list.add({at.point(), at.size(), random.color()});
  }
}

template <Primitive P>
WorkloadContent edge_cases(CanvasSize canvas, std::uint64_t seed) {
  Random random(seed);
  ListBuilder<P> list;
  std::vector<PrimitiveList> backdrop;
  if constexpr (requires { P::neighbors; }) {
    const Color wall = random.color();
    std::vector<P> fills;
    for (const Point point : edge_seeds(canvas, random, wall, backdrop)) {
      P& fill = fills.emplace_back(P{.seed = point, .color = random.color()});
      if constexpr (std::same_as<P, BoundaryFill>) fill.border = wall;
      list.add(fill);
      // Now and then a region gets the colour that it has, on which a careless fill never ends.
      if (fills.size() % 16 == 0) list.add(fills[fills.size() - 3]);
    }
  } else {
    for (const EdgeSite& site : edge_sites(canvas, random))
      add_edge_case(list, {site, random}, random);
  }
  return {std::move(list).finish(), std::move(backdrop)};
}

}  // namespace rasterbench::datasets
