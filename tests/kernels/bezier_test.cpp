#include <cmath>

#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

const std::vector<Variant>& curve_variants() {
  static const std::vector<Variant> variants = all_variants(family_of<Bezier>());
  return variants;
}

PixelSet curve_pixels(const Variant& variant, const Layout& layout, Bezier curve) {
  curve.color = gray(255);
  TestCanvas canvas(layout);
  variant.draw(canvas.view(), std::vector{curve});
  return canvas.marked();
}

std::string judged(const Bezier& curve, const Layout& layout, const PixelSet& pixels) {
  std::vector<Point> points;
  for (const auto& [x, y] : pixels) points.push_back({x, y});
  return family_of<Bezier>().tolerance->judge(Batch(std::span(&curve, 1)),
                                              {0, 0, layout.width, layout.height}, points);
}

Bezier moved(Bezier curve, Point by) {
  for (Point& point : curve.points) point = {point.x + by.x, point.y + by.y};
  return curve;
}

/// The larger of the rule's two distances by brute force, which shares nothing with the judge.
double distance_between(const Bezier& curve, const PixelSet& pixels) {
  constexpr int samples = 1500;
  const std::vector<std::pair<int, int>> list(pixels.begin(), pixels.end());
  std::vector<double> to_curve(list.size(), 1e9);
  double farthest = 0;
  for (int i = 0; i <= samples; ++i) {
    const double t = static_cast<double>(i) / samples;
    const double s = 1 - t;
    const auto at = [&](std::int32_t Point::*axis) {
      const auto [a, b, c, d] = curve.points;
      if (curve.degree == 2) return s * s * a.*axis + 2 * s * t * b.*axis + t * t * c.*axis;
      return s * s * s * a.*axis + 3 * s * t * (s * b.*axis + t * c.*axis) + t * t * t * d.*axis;
    };
    const double x = at(&Point::x);
    const double y = at(&Point::y);
    double to_pixel = 1e9;
    for (std::size_t p = 0; p < list.size(); ++p) {
      const double dx = list[p].first - x;
      const double dy = list[p].second - y;
      to_pixel = std::min(to_pixel, dx * dx + dy * dy);
      to_curve[p] = std::min(to_curve[p], dx * dx + dy * dy);
    }
    farthest = std::max(farthest, to_pixel);
  }
  for (const double each : to_curve) farthest = std::max(farthest, each);
  return std::sqrt(farthest);
}

constexpr auto awkward_curves = std::to_array<Bezier>({
    Bezier::quadratic({0, 0}, {30, 0}, {10, 0}),          // Overshoots its end.
    Bezier::cubic({10, 10}, {40, 40}, {0, 0}, {20, 20}),  // Runs back over itself twice.
    Bezier::cubic({2, 2}, {20, 35}, {20, 35}, {38, 2}),   // Its control points coincide.
    Bezier::cubic({2, 2}, {32, 32}, {2, 32}, {32, 2}),    // A cusp.
    Bezier::cubic({10, 2}, {39, 39}, {0, 39}, {29, 2}),   // A loop.
    Bezier::cubic({20, 2}, {39, 39}, {0, 39}, {20, 2}),   // Closed.
    Bezier::cubic({0, 20}, {13, 0}, {26, 39}, {39, 19}),  // Its middle lies on its chord.
    Bezier::quadratic({3, 3}, {39, 20}, {3, 3}),          // There and back.
    Bezier::cubic({1, 1}, {1, 1}, {1, 1}, {38, 17}),      // Starts at rest.
    Bezier::cubic({7, 9}, {7, 9}, {7, 9}, {7, 9}),        // A point.
});

TEST(Bezier, KeepsTheToleranceAtCuspsLoopsAndOvershoots) {
  const Layout layout = {50, 50};
  for (const Bezier& awkward : awkward_curves) {
    const Bezier curve = moved(awkward, {5, 5});
    for (const Variant& variant : curve_variants()) {
      const PixelSet pixels = curve_pixels(variant, layout, curve);
      EXPECT_LE(distance_between(curve, pixels), 1) << variant;
      EXPECT_EQ(judged(curve, layout, pixels), "") << variant;
    }
  }
}

TEST(Bezier, ReachesTheTurnOfAnOvershoot) {
  // x = 60t - 50t² is greatest at t = 0.6.
  for (const Variant& variant : curve_variants()) {
    EXPECT_EQ(curve_pixels(variant, {40, 3}, awkward_curves[0]), picture({std::string(19, '#')}))
        << variant;
  }
}

TEST(Bezier, DrawsACubicWithOneControlPointTwiceWhole) {
  // At t = 1/2 it is at (20, 26.75).
  for (const Variant& variant : curve_variants()) {
    const PixelSet pixels = curve_pixels(variant, {40, 40}, awkward_curves[2]);
    EXPECT_TRUE(pixels.contains({20, 27})) << variant;
    std::set<int> columns;
    for (const auto& pixel : pixels) columns.insert(pixel.first);
    EXPECT_EQ(columns.size(), 37U) << variant;
  }
}

TEST(Bezier, IsOnePixelThickWhereItIsGentle) {
  for (const Variant& variant : curve_variants()) {
    EXPECT_EQ(
        curve_pixels(variant, {301, 60}, Bezier::quadratic({0, 0}, {150, 99}, {300, 7})).size(),
        301U)
        << variant;
  }
}

TEST(Bezier, KeepsTheToleranceAtEverySizeAndThroughEveryEdge) {
  ShapeMaker maker(1);
  const Layout layout = {48, 40};
  for (const int size : {1, 2, 5, 12, 40, 300, 5000, 1'000'000, max_coordinate}) {
    for (const Bezier& curve : maker.batch<Bezier>(150, layout, size)) {
      for (const char* const name : {"forward-differences", "subdivision"}) {
        const Variant variant{&find_kernel(family_of<Bezier>(), name), {}};
        ASSERT_EQ(judged(curve, layout, curve_pixels(variant, layout, curve)), "")
            << variant << ", size " << size;
      }
    }
  }
}

TEST(Bezier, ClippingMovesNoPixelOfAnyKernel) {
  ShapeMaker maker(2);
  const Layout window = {30, 20};
  for (const Bezier& curve : maker.batch<Bezier>(20, window, 40)) {
    for (const Variant& variant : curve_variants()) {
      const Bezier placed = moved(curve, {5, 5});
      PixelSet expected = curve_pixels(variant, {90, 80}, placed);
      std::erase_if(expected, [&](auto at) { return at.first >= 30 || at.second >= 20; });
      ASSERT_EQ(curve_pixels(variant, window, placed), expected) << variant;
    }
  }
}

TEST(Bezier, DrawsEveryVisitToTheCanvasOfACurveThatMostlyLiesAboveOrBelow) {
  const Layout strip = {300, 6};
  // They cross, touch or just miss the strip, up to three times.
  for (int shift = -310; shift <= 310; shift += 1 + std::abs(std::abs(shift) - 87) / 10) {
    for (const Bezier& curve :
         {Bezier::cubic({5, -300}, {100, 900}, {200, -900}, {295, 300}, gray(255)),
          Bezier::quadratic({5, -300}, {100, 474}, {295, -300}, gray(255))}) {
      ASSERT_TRUE(exact_kernels_agree(strip, std::vector{moved(curve, {0, shift})})) << shift;
    }
  }
}

// Each has billions of pixels, so a kernel that visited them would not end in time.
TEST(Bezier, DrawsTheVisiblePartOfTheLargestCurves) {
  constexpr int far = max_coordinate;
  const Layout layout = {64, 48};
  for (const Bezier& curve : {Bezier::quadratic({-far, far}, {0, -far}, {far, far}),
                              Bezier::quadratic({-far, -far}, {0, 0}, {far, far}),
                              Bezier::cubic({9, 9}, {9, 9}, {9, 9}, {far, far - 99}),
                              Bezier::cubic({-far, -far}, {far, far}, {-far, -far}, {far, far}),
                              Bezier::cubic({5, 5}, {far, -far}, {-far, far}, {40, 30})}) {
    for (const Variant& variant : curve_variants()) {
      const PixelSet pixels = curve_pixels(variant, layout, curve);
      EXPECT_GE(pixels.size(), 24U) << variant;
      EXPECT_EQ(judged(curve, layout, pixels), "") << variant;
    }
  }
}

TEST(Bezier, RefusesOtherDegreesAndFarPoints) {
  for (const Bezier& bad : {Bezier{.degree = 1}, Bezier{.degree = 4},
                            Bezier::cubic({}, {}, {}, {0, max_coordinate + 1})}) {
    for (const Variant& variant : curve_variants()) {
      TestCanvas canvas({8, 8});
      const std::vector batch = {Bezier::quadratic({}, {4, 4}, {7, 0}, gray(9)), bad};
      EXPECT_THROW(variant.draw(canvas.view(), batch), Error) << variant;
      EXPECT_TRUE(canvas.marked().empty()) << variant;
    }
  }
}

TEST(BezierJudge, AgreesWithBruteForceOnDamagedPictures) {
  Dice dice(3);
  const Layout layout = {24, 24};
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 300; ++round) {
    Bezier curve{.degree = dice.between(2, 3)};
    for (Point& point : curve.points) point = dice.point_near({12, 12}, 7);
    PixelSet pixels = curve_pixels(curve_variants().front(), layout, curve);
    const auto [x, y] = *std::next(pixels.begin(), dice.between(0, std::ssize(pixels) - 1));
    const Point beside = dice.point_near({x, y}, 1);
    pixels.emplace(beside.x, beside.y);
    if (round % 2 == 0 && beside != Point{x, y}) pixels.erase({x, y});

    const double distance = distance_between(curve, pixels);
    const std::string fault = judged(curve, layout, pixels);
    if (fault.starts_with("left out") || (distance > 0.99 && distance < 1.02)) continue;
    const bool too_far = !fault.empty() && !fault.ends_with("8-connected to the rest");
    EXPECT_EQ(too_far, distance > 1) << round << ": " << fault;
    ++verdicts.at(too_far ? 1 : 0);
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 40);
}

}  // namespace
}  // namespace rasterbench::kernels::testing
