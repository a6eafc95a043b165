#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <set>
#include <string>

#include "datasets/scene/content_hash.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/random.hpp"
#include "kernels/core/kernel.hpp"
#include "kernels/families/arc/arc.hpp"
#include "kernels/families/conic/conic.hpp"
#include "tests/datasets/refusal.hpp"

namespace rasterbench::datasets {
namespace {

PrimitiveList primitives_of(const std::string& name, CanvasSize canvas = default_canvas) {
  return make_workload(find_workload(name), canvas).primitives;
}

/// The smallest rectangle that holds some pixels.
struct Box {
  void include(Point center, int radius = 0) {
    rect = {std::min(rect.left, center.x - radius), std::min(rect.top, center.y - radius),
            std::max(rect.right, center.x + radius + 1),
            std::max(rect.bottom, center.y + radius + 1)};
  }
  void include(const Line& line) {
    include(line.from);
    include(line.to);
  }
  void include(const AaLine& line) { include(Line{line.from, line.to}); }
  void include(const ThickLine& line) {
    include(line.from, line.width / 2);
    include(line.to, line.width / 2);
  }
  void include(const Circle& circle) { include(circle.center, circle.radius); }
  void include(const Disc& disc) { include(disc.center, disc.radius); }
  template <kernels::OvalShape Shape>
  void include(const Shape& shape) {
    include(Point{shape.center.x - shape.radius_x, shape.center.y - shape.radius_y});
    include(Point{shape.center.x + shape.radius_x, shape.center.y + shape.radius_y});
  }
  void include(const kernels::WedgeShape auto& shape) { include(shape.center, shape.radius); }
  void include(const Bezier& curve) {
    for (const Point point : curve.points) include(point);
  }
  void include(const FloodFill& fill) { include(fill.seed); }
  void include(const BoundaryFill& fill) { include(fill.seed); }
  void include(const Polygon& polygon) {
    for (const Point point : polygon.points) include(point);
  }
  template <kernels::FamilyMember P>
  void include_all(const kernels::Batch& batch) {
    if (!batch.holds<P>()) return;
    for (const P& primitive : batch.as<P>()) include(primitive);
  }

  kernels::Rect rect{max_coordinate, max_coordinate, -max_coordinate, -max_coordinate};
};

kernels::Rect box_of(const kernels::Batch& batch) {
  Box box;
  box.include_all<Line>(batch);
  box.include_all<AaLine>(batch);
  box.include_all<ThickLine>(batch);
  box.include_all<Circle>(batch);
  box.include_all<Disc>(batch);
  box.include_all<Ellipse>(batch);
  box.include_all<FilledEllipse>(batch);
  box.include_all<Arc>(batch);
  box.include_all<Sector>(batch);
  box.include_all<Bezier>(batch);
  box.include_all<Polygon>(batch);
  box.include_all<FloodFill>(batch);
  box.include_all<BoundaryFill>(batch);
  return box.rect;
}

TEST(Random, GivesThePublishedSplitMix64Sequence) {
  Random random(1234567);
  EXPECT_EQ(random.next(), 6457827717110365317U);
  EXPECT_EQ(random.next(), 3203168211198807973U);
  EXPECT_EQ(random.next(), 9817491932198370423U);
}

// Stored results are compared by workload. If one of these changes, give the workload a new name.
TEST(Catalogue, KeepsItsHashes) {
  const std::map<std::string_view, std::string> pinned = {
      {"lines-8", "14f1493be8d99766"},
      {"lines-64", "72e5220ab60bf138"},
      {"lines-512", "6adfee3f3754e890"},
      {"lines-clipped", "99ed07d6744f2961"},
      {"lines-world", "c06467673bce1e74"},
      {"lines-text", "3cb27c8bdac1b4b3"},
      {"lines-mesh", "bdb281df61a1a561"},
      {"lines-plot", "97e3ca479411cc13"},
      {"lines-graph", "43cea750362ed441"},
      {"aa-lines-8", "4be86f8e0a77ea52"},
      {"aa-lines-64", "e57fe3a010725bb9"},
      {"aa-lines-512", "b8e7ca3bf3b311a8"},
      {"thick-lines-8", "2e8ada4c61fd0f3f"},
      {"thick-lines-64", "c2420adb018163c7"},
      {"thick-lines-512", "a6480b94fe302e20"},
      {"thick-lines-512-thin", "7b2f69a735b80fc7"},
      {"circles-8", "e8de9ce6670da78f"},
      {"circles-64", "af49807319300fcb"},
      {"circles-256", "a246b797060d9f2e"},
      {"circles-scatter", "08108b4282ae7f8e"},
      {"discs-8", "8bc78ba52d879f76"},
      {"discs-64", "211b935a19c7abd3"},
      {"discs-256", "f716cb7734635317"},
      {"ellipses-8", "0aa2cf185f77eb2b"},
      {"ellipses-64", "e6344bb5cc85cc50"},
      {"ellipses-256", "2447b15b81d1ca5a"},
      {"filled-ellipses-8", "240414ed7a84b0ca"},
      {"filled-ellipses-64", "b4a8ae521c5eaf9a"},
      {"filled-ellipses-256", "4ff345cba04c8614"},
      {"arcs-8", "6655c79e983deaf2"},
      {"arcs-64", "e9dfcc4e6c717603"},
      {"arcs-256", "63fad8f3209404e7"},
      {"sectors-8", "f5b7591a956fdbb3"},
      {"sectors-64", "dcefafd4f39807ee"},
      {"sectors-256", "23665b80eac97540"},
      {"beziers-8", "0ed2feae2b1483fc"},
      {"beziers-64", "23c4d14a1778d70e"},
      {"beziers-512", "6d9bc672273d91ea"},
      {"polygons-16", "684243b127aaa43e"},
      {"polygons-128", "c08ca43db940f3bd"},
      {"polygons-512", "5e91085f3ec54246"},
      {"polygons-128-nonzero", "7acfb23424b44089"},
      {"polygons-world", "b9b835d595d27f27"},
      {"flood-open", "d73b5d2b5bc0538c"},
      {"flood-world", "8e8eac32daee2792"},
      {"flood-noise", "099c5654d07c0810"},
      {"flood-noise-8", "be713c060ff0e0c5"},
      {"flood-maze", "639cebe79a0eeef2"},
      {"boundary-open", "049e375f97a87f00"},
      {"boundary-world", "5858ec45e1695d27"},
      {"boundary-noise", "d44c7fa60246b0fa"},
      {"boundary-noise-8", "64e1512bc290a27e"},
      {"boundary-maze", "acc77bbe8e799b08"},
      {"edge-case-aa-lines", "c855cfe2c0bf2956"},
      {"edge-case-arcs", "fa8ac457df70292b"},
      {"edge-case-beziers", "3c233283bc18e449"},
      {"edge-case-boundaries", "a330521c2549bb73"},
      {"edge-case-circles", "a365d936be61e711"},
      {"edge-case-discs", "8188b52cf6f20337"},
      {"edge-case-ellipses", "6f4f3fe6a14099f1"},
      {"edge-case-filled-ellipses", "863abb96517d7d31"},
      {"edge-case-floods", "7f54652f5e05413d"},
      {"edge-case-lines", "785df0c097086b6b"},
      {"edge-case-polygons", "f829de086d0d4e03"},
      {"edge-case-sectors", "2d17e0d77a34dcfe"},
      {"edge-case-thick-lines", "2283ee9b78c9f50d"},
  };
  std::map<std::string_view, std::string> hashes;
  for (const CatalogueEntry& entry : catalogue()) {
    hashes[entry.name] = content_hash(make_workload(entry));
  }
  EXPECT_THAT(hashes, testing::ContainerEq(pinned));
}

TEST(Catalogue, DependsOnTheSeedAndRecordsIt) {
  for (const CatalogueEntry& entry : catalogue()) {
    const Workload workload = make_workload(entry, {300, 200}, 7);
    EXPECT_EQ(workload.name, entry.name);
    EXPECT_EQ(workload.seed, 7U);
    EXPECT_EQ(workload.primitives.family().name, entry.family);
    EXPECT_EQ(content_hash(workload), content_hash(make_workload(entry, {300, 200}, 7)));
    EXPECT_NE(content_hash(workload), content_hash(make_workload(entry, {300, 200}, 8)));
  }
}

TEST(Catalogue, RefusesBadNamesAndCanvases) {
  EXPECT_THAT(refusal_of([] { find_workload("line-64"); }),
              testing::StartsWith("unknown workload 'line-64'; did you mean lines-64"));
  for (const CanvasSize canvas : {CanvasSize{0, 5}, CanvasSize{5, 32769}}) {
    EXPECT_THAT(refusal_of([&] { primitives_of("lines-8", canvas); }),
                testing::HasSubstr("past the limits"));
  }
}

TEST(Catalogue, FitsAnyCanvas) {
  const auto canvases =
      std::to_array<CanvasSize>({{1, 1}, {2, 3}, {32768, 1}, {2, 32768}, {100, 700}, {1920, 1080}});
  for (const CatalogueEntry& entry : catalogue()) {
    if (entry.name == "lines-clipped") continue;
    for (const CanvasSize canvas : canvases) {
      const kernels::Rect box = box_of(make_workload(entry, canvas).primitives.batch());
      const kernels::Rect whole{0, 0, canvas.width, canvas.height};
      EXPECT_TRUE(!box.empty() && (entry.tier == Tier::edge_cases || whole.contains(box)))
          << entry.name << " " << canvas.width;
    }
  }
}

TEST(Catalogue, ScalesCountsWithTheArea) {
  for (const char* name : {"lines-64", "lines-clipped", "circles-8", "discs-64", "polygons-512"}) {
    EXPECT_EQ(primitives_of(name, {3840, 3240}).size(), 6 * primitives_of(name).size()) << name;
    EXPECT_EQ(primitives_of(name, {1, 1}).size(), 1U) << name;
  }
}

TEST(Catalogue, GivesColoursThatShowInGray) {
  const std::map<std::string_view, std::size_t> in_runs = {
      {"lines-mesh", 1}, {"lines-plot", 1}, {"lines-graph", 1}, {"circles-scatter", 4}};
  for (const CatalogueEntry& entry : catalogue()) {
    // These repeat some fills on purpose.
    if (entry.name == "edge-case-floods" || entry.name == "edge-case-boundaries") continue;
    const Workload workload = make_workload(entry);
    int previous = 0;
    std::size_t runs = 0;
    for (std::size_t i = 0; i < workload.primitives.size(); ++i) {
      const int level = gray_level(workload.primitives.batch().color(i));
      ASSERT_NE(level, 0) << entry.name << " " << i;
      if (std::exchange(previous, level) != level) ++runs;
    }
    EXPECT_EQ(runs,
              in_runs.contains(entry.name) ? in_runs.at(entry.name) : workload.primitives.size())
        << entry.name;
  }
}

TEST(EdgeCases, CrossEveryBorder) {
  for (const CatalogueEntry& entry : catalogue()) {
    if (entry.tier != Tier::edge_cases) continue;
    const kernels::Rect box = box_of(make_workload(entry, {960, 540}).primitives.batch());
    EXPECT_TRUE(box.left < 0 && box.top < 0 && box.right > 960 && box.bottom > 540) << entry.name;
  }
}

TEST(EdgeCases, HaveDegenerateShapes) {
  const PrimitiveList lines = primitives_of("edge-case-lines");
  EXPECT_THAT(lines.batch().as<Line>(),
              testing::Contains(testing::Truly([](Line line) { return line.from == line.to; })));
  const PrimitiveList ellipses = primitives_of("edge-case-ellipses");
  EXPECT_THAT(ellipses.batch().as<Ellipse>(), testing::Contains(testing::Truly([](Ellipse flat) {
                return flat.radius_x > 1 && flat.radius_y == 0;
              })));
}

TEST(LineWorkloads, HaveTheirLengthsSlopesAndOctants) {
  for (const int length : {8, 64, 512}) {
    const PrimitiveList list = primitives_of("lines-" + std::to_string(length));
    const auto count = static_cast<double>(list.size());
    std::set<int> extents;
    std::map<std::array<bool, 3>, double> octants;
    double pixels = 0;
    double slopes = 0;
    for (const Line& line : list.batch().as<Line>()) {
      const int dx = line.to.x - line.from.x;
      const int dy = line.to.y - line.from.y;
      const int major = std::max(std::abs(dx), std::abs(dy));
      const int minor = std::min(std::abs(dx), std::abs(dy));
      extents.insert(major);
      pixels += major + 1;
      slopes += static_cast<double>(minor) / major;
      if (minor != 0 && minor != major) ++octants[{dx < 0, dy < 0, std::abs(dx) == major}];
    }
    EXPECT_EQ(*extents.begin(), length / 2);
    EXPECT_EQ(*extents.rbegin(), 3 * length / 2);
    EXPECT_NEAR(pixels, 2e6, 4e4);
    EXPECT_NEAR(slopes / count, 0.5, 0.02);
    ASSERT_EQ(octants.size(), 8U);
    for (const auto& octant : octants) EXPECT_NEAR(octant.second / octants.begin()->second, 1, 0.2);
  }
}

TEST(LineWorkloads, ClippedOnesFillTheTripleBox) {
  EXPECT_EQ(primitives_of("lines-clipped").size(), 4000U);
  const kernels::Rect box = box_of(primitives_of("lines-clipped").batch());
  const kernels::Rect triple{-1920, -1080, 3840, 2160};
  EXPECT_TRUE(triple.contains(box));
  EXPECT_TRUE(box.contains(triple.grown(-10)));
}

/// The sum of `pixels(radius)` over a workload, whose radii are checked on the way.
template <kernels::FamilyMember Shape>
double round_pixels(const std::string& prefix, int mean, double (*pixels)(double radius)) {
  const PrimitiveList list = primitives_of(prefix + std::to_string(mean));
  std::set<int> radii;
  double sum = 0;
  for (const Shape& shape : list.batch().as<Shape>()) {
    radii.insert(shape.radius);
    sum += pixels(shape.radius);
  }
  EXPECT_GE(*radii.begin(), mean / 2);
  EXPECT_LE(*radii.rbegin(), 3 * mean / 2);
  EXPECT_GE(*radii.rbegin() - *radii.begin(), mean * 3 / 4);
  return sum;
}

TEST(RoundWorkloads, HaveTheirRadiiAndPixels) {
  const auto outline = [](double radius) { return 8 * radius / std::numbers::sqrt2; };
  const auto area = [](double radius) { return std::numbers::pi * std::pow(radius + 0.5, 2); };
  for (const int radius : {8, 64, 256}) {
    EXPECT_NEAR(round_pixels<Circle>("circles-", radius, outline), 2e6, 6e4) << radius;
    // There are only 35 of the largest discs, so their sum varies.
    EXPECT_NEAR(round_pixels<Disc>("discs-", radius, area), 8e6, radius == 256 ? 16e5 : 4e5);
  }
}

/// The sum of `pixels(a, b)` over a workload, whose radii are checked on the way.
template <kernels::OvalShape Shape>
double oval_pixels(const std::string& prefix, int mean, double (*pixels)(double a, double b)) {
  const PrimitiveList list = primitives_of(prefix + std::to_string(mean));
  std::set<int> radii;
  std::size_t wide = 0;
  double sum = 0;
  for (const Shape& shape : list.batch().as<Shape>()) {
    radii.insert({shape.radius_x, shape.radius_y});
    wide += shape.radius_x > shape.radius_y ? 1 : 0;
    sum += pixels(shape.radius_x, shape.radius_y);
  }
  EXPECT_GE(*radii.begin(), mean / 2);
  EXPECT_LE(*radii.rbegin(), 3 * mean / 2);
  EXPECT_NEAR(static_cast<double>(wide) / static_cast<double>(list.size()), 0.5, 0.2);
  return sum;
}

TEST(OvalWorkloads, HaveTheirRadiiAndPixels) {
  const auto outline = [](double a, double b) { return 4 * std::hypot(a, b); };
  const auto area = [](double a, double b) { return std::numbers::pi * (a + 0.5) * (b + 0.5); };
  for (const int radius : {8, 64, 256}) {
    EXPECT_NEAR(oval_pixels<Ellipse>("ellipses-", radius, outline), 2e6, 6e4) << radius;
    EXPECT_NEAR(oval_pixels<FilledEllipse>("filled-ellipses-", radius, area), 8e6,
                radius == 256 ? 16e5 : 4e5);
  }
}

TEST(PolygonWorkloads, HaveTheirCountsVerticesAndBoxes) {
  struct Expected {
    int side;
    std::size_t count;
    std::size_t vertices;
  };
  for (const Expected expected : {Expected{16, 100000, 3}, {128, 2000, 10}, {512, 100, 40}}) {
    const PrimitiveList list = primitives_of("polygons-" + std::to_string(expected.side));
    ASSERT_EQ(list.size(), expected.count);
    int widest = 0;
    for (const Polygon& polygon : list.batch().as<Polygon>()) {
      ASSERT_EQ(polygon.points.size(), expected.vertices);
      ASSERT_EQ(polygon.rule, FillRule::evenodd);
      Box box;
      box.include(polygon);
      widest = std::max({widest, box.rect.width(), box.rect.height()});
    }
    EXPECT_LE(widest, expected.side);
    EXPECT_GT(widest, expected.side * 95 / 100);
  }
}

TEST(PolygonWorkloads, NonzeroChangesOnlyTheRule) {
  const PrimitiveList evenodd = primitives_of("polygons-128");
  const PrimitiveList nonzero = primitives_of("polygons-128-nonzero");
  EXPECT_TRUE(std::ranges::equal(evenodd.batch().as<Polygon>(), nonzero.batch().as<Polygon>(),
                                 [](const Polygon& a, const Polygon& b) {
                                   return std::ranges::equal(a.points, b.points) &&
                                          a.color == b.color && b.rule == FillRule::nonzero;
                                 }));
}

}  // namespace
}  // namespace rasterbench::datasets
