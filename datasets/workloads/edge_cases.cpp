#include "datasets/workloads/edge_cases.hpp"

#include <algorithm>
#include <array>

namespace rasterbench::datasets {
namespace {

template <class T, std::size_t size>
T one_of(Random& random, const std::array<T, size>& choices) {
  return choices.at(static_cast<std::size_t>(random.between(0, static_cast<int>(size) - 1)));
}

void add_border_sites(std::vector<EdgeSite>& sites, CanvasSize canvas, int reach, Random& random) {
  // On the border's own pixels, just past them, or far enough for a shape only to touch them.
  const auto outward = [&] {
    return one_of(random, std::array{0, 0, 1, -1, reach, reach + 1, -reach, 1 - reach});
  };
  const int right = canvas.width - 1;
  const int bottom = canvas.height - 1;
  const int spacing = reach / 2 + 2;
  for (int x = -spacing; x <= right + spacing; x += spacing) {
    sites.push_back({{x, -outward()}, reach});
    sites.push_back({{x, bottom + outward()}, reach});
  }
  for (int y = -spacing; y <= bottom + spacing; y += spacing) {
    sites.push_back({{-outward(), y}, reach});
    sites.push_back({{right + outward(), y}, reach});
  }
  for (const Point corner : {Point{0, 0}, {right, 0}, {0, bottom}, {right, bottom}})
    sites.push_back({corner, reach});
}

}  // namespace

std::vector<EdgeSite> edge_sites(CanvasSize canvas, Random& random) {
  constexpr int canvas_sized_shapes = 12;
  constexpr int inner_reach = 4;
  constexpr int inner_spacing = 4 * inner_reach + 2;  // So that no two shapes meet.
  std::vector<EdgeSite> sites(canvas_sized_shapes, {{canvas.width / 2, canvas.height / 2},
                                                    std::max(canvas.width, canvas.height)});
  for (const int reach : {128, 32, 8}) add_border_sites(sites, canvas, reach, random);
  for (int y = 2 * inner_spacing; y < canvas.height - inner_spacing; y += inner_spacing) {
    for (int x = 2 * inner_spacing; x < canvas.width - inner_spacing; x += inner_spacing)
      sites.push_back({{x, y}, inner_reach});
  }
  return sites;
}

int EdgeValues::size() {
  const int any = random_.between(0, site_.reach);
  return one_of(random_, std::array{0, 1, site_.reach, site_.reach, any, any});
}

int EdgeValues::offset() {
  if (random_.between(0, 3) == 0) return 0;
  const int distance = size();
  return random_.coin() ? distance : -distance;
}

Point EdgeValues::point() { return {site_.anchor.x + offset(), site_.anchor.y + offset()}; }

double EdgeValues::start() { return 45 * random_.between(-8, 16); }

double EdgeValues::sweep() {
  return one_of(random_, std::array<double, 10>{0, 0.5, 45, 90, 180, 359.5, 360, 720, -90, -360});
}

std::vector<Point> edge_seeds(CanvasSize canvas, Random& random, Color wall,
                              std::vector<PrimitiveList>& backdrop) {
  constexpr int largest_box = 32;
  constexpr int sites_a_fill = 8;
  std::vector<Line> walls;
  // These come first, since a corner may lie in the large region outside every box.
  std::vector<Point> seeds{{0, 0}, {canvas.width - 1, canvas.height - 1}};
  for (const EdgeSite& site : edge_sites(canvas, random)) {
    if (site.reach > largest_box || random.between(1, sites_a_fill) != 1) continue;
    EdgeValues at(site, random);
    const auto [x, y] = site.anchor;
    const int across = 1 + at.size();
    const int down = 1 + at.size();
    const std::array corners = {Point{x - across, y - down}, Point{x + across, y - down},
                                Point{x + across, y + down}, Point{x - across, y + down}};
    for (std::size_t i = 0; i < corners.size(); ++i)
      walls.push_back({corners.at(i), corners.at((i + 1) % corners.size()), wall});
    seeds.push_back({one_of(random, std::array{x, x, x, x + across - 1, x - across}), y});
  }
  if (!walls.empty()) backdrop.emplace_back(std::move(walls));
  return seeds;
}

}  // namespace rasterbench::datasets
