#include <gmock/gmock.h>

#include <numbers>
#include <string>
#include <vector>

#include "datasets/scene/reader.hpp"
#include "datasets/scene/writer.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "kernels/families/arc/arc.hpp"
#include "tests/datasets/refusal.hpp"

namespace rasterbench::datasets {
namespace {

std::pair<double, double> angles_of(const std::string& sector) {
  const Scene scene = parse_scene(sector);
  const Sector& read = scene.lists.at(0).batch().as<Sector>().front();
  return {read.start, read.sweep};
}

TEST(WedgeCommands, KeepTheFractionOfAnglesAlone) {
  EXPECT_EQ(scene_text(parse_scene("arc (1.5, -0.5) 3.9 10.25 -.5e2").lists.at(0).batch()),
            "color 255\narc 1 -1 3 10.25 -50\n");
  EXPECT_EQ(angles_of("sector 0,0,1,+0.1,1e300"), std::pair(0.1, 1e300));
  EXPECT_EQ(angles_of("sector 0 0 1 1e-999 -1e-999"), std::pair(0.0, 0.0));
}

TEST(WedgeCommands, WriteAnglesThatReadBackTheSame) {
  for (const double angle : {0.1 + 0.2, -1e-7, 1.7976931348623157e308, 1.0 / 3, 5e-324}) {
    const std::vector<Sector> sectors = {{{}, 1, angle, -angle}};
    EXPECT_EQ(angles_of(scene_text(kernels::Batch(std::span(sectors)))), std::pair(angle, -angle));
  }
}

TEST(WedgeCommands, RefuseAnglesThatAreMissingOrNotFinite) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"arc 0 0 5 10", "too few values; expected: arc CX CY R START SWEEP"},
      {"arc 0 0 5 nan 10", "start 'nan' is not a number"},
      {"sector 0 0 5 0 inf", "sweep 'inf' is not a number"},
      {"sector 0 0 5 0 -1e999", "sweep -1e999 is too large"}};
  for (const auto& each : cases) {
    EXPECT_THAT(refusal_of([&] { parse_scene(each.first); }), testing::HasSubstr(each.second));
  }
}

/// The sum of each shape's share of `whole_pixels(radius)`; its ranges are checked on the way.
template <kernels::WedgeShape Shape>
double swept_pixels(const std::string& prefix, int mean, double (*whole_pixels)(double radius)) {
  const Workload workload = make_workload(find_workload(prefix + std::to_string(mean)));
  double pixels = 0;
  double starts = 0;
  for (const Shape& shape : workload.primitives.batch().as<Shape>()) {
    EXPECT_TRUE(shape.radius >= mean / 2 && shape.radius <= 3 * mean / 2);
    EXPECT_TRUE(shape.start >= 0 && shape.start < 360 && shape.sweep > 0 && shape.sweep < 360);
    pixels += whole_pixels(shape.radius) * shape.sweep / 360;
    starts += shape.start;
  }
  EXPECT_NEAR(starts / static_cast<double>(workload.primitives.size()), 180, 30);
  return pixels;
}

TEST(WedgeWorkloads, HaveTheirRadiiAnglesAndPixels) {
  const auto outline = [](double radius) { return 4 * std::numbers::sqrt2 * radius; };
  const auto area = [](double radius) {
    return std::numbers::pi * (radius + 0.5) * (radius + 0.5);
  };
  for (const int radius : {8, 64, 256}) {
    EXPECT_NEAR(swept_pixels<Arc>("arcs-", radius, outline), 2e6, 6e4) << radius;
    EXPECT_NEAR(swept_pixels<Sector>("sectors-", radius, area), 8e6, radius == 256 ? 16e5 : 4e5);
  }
}

}  // namespace
}  // namespace rasterbench::datasets
