#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <sstream>

#include "datasets/scene/writer.hpp"
#include "harness/implementations/registry.hpp"
#include "harness/selection/resolve.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

using Moments = std::array<std::int64_t, 3>;

/// How many pixels are 255, and the sums of their x and y.
Moments moments_of(const CanvasView& canvas) {
  const std::uint32_t white = canvas.format() == PixelFormat::gray8 ? 0xFF : 0xFFFFFFFF;
  Moments moments{};
  for (int y = 0; y < canvas.height(); ++y) {
    for (int x = 0; x < canvas.width(); ++x) {
      if (pixel_at(canvas, x, y) == white)
        moments = {moments[0] + 1, moments[1] + x, moments[2] + y};
    }
  }
  return moments;
}

/// The case draws its own family's part of the scene, and the reference the rest.
void expect_moments(const datasets::Scene& scene, PixelFormat format, const Case& the_case,
                    const LoadedImplementation& implementation, const Moments& expected) {
  SCOPED_TRACE(testing::Message() << implementation.full_name() << ' ' << to_string(the_case.isa)
                                  << ' ' << the_case.threads << ' ' << kernels::name_of(format));
  const Canvas canvas(scene.canvas->width, scene.canvas->height, format, Rows::padded);
  scene.for_each_run([&](const datasets::PrimitiveList& list) {
    if (list.family().name == implementation.family) {
      draw_once(implementation, {canvas.view(), list.batch(), {the_case.isa, the_case.threads}});
    } else {
      draw_reference(canvas.view(), list.batch());
    }
  });
  EXPECT_EQ(moments_of(canvas.view()), expected);
  EXPECT_FALSE(canvas.damaged_guard());
}

void expect_from_every_exact_kernel(const datasets::Scene& scene, const Moments& expected) {
  std::ostringstream text;
  datasets::write_scene(text, scene);
  SceneExecutor executor(text.str());
  Races races = executor.races({.suite = "full", .threads = {1, 3}});
  keep_cases(races, [](const Race& /*race*/, const Case& the_case) {
    return the_case.implementation.promise == Promise::exact;
  });
  ASSERT_FALSE(races.empty());
  for (const Race& race : races) {
    for (const Case& the_case : race.cases) {
      expect_moments(scene, race.format, the_case,
                     executor.here().registry.find(the_case.implementation), expected);
    }
  }
}

TEST(FieldCases, HoldForEveryExactKernelInstructionSetAndFormat) {
  const auto cases = nlohmann::json::parse(contents_of(RASTERBENCH_TEST_DATA "/field-cases.json"));
  ASSERT_FALSE(cases.empty());
  for (const nlohmann::json& item : cases) {
    const auto name = item.at("name").get<std::string>();
    const auto scene = item.at("scene").get<std::string>();
    SCOPED_TRACE(name);
    const auto number = [&item](const char* key) { return item.at(key).get<std::int64_t>(); };
    expect_from_every_exact_kernel(datasets::parse_scene(scene),
                                   {number("count"), number("sum_x"), number("sum_y")});
  }
}

/// A case seen in a mirror, turned on its side or moved against its canvas.
struct Disguise {
  bool flip_x = false;
  bool flip_y = false;
  bool transpose = false;
  Point shift{};

  /// Where a sum of `count` points goes.
  [[nodiscard]] std::array<std::int64_t, 2> moved(std::int64_t x, std::int64_t y,
                                                  datasets::CanvasSize canvas,
                                                  std::int64_t count = 1) const {
    x = (flip_x ? count * (canvas.width - 1) - x : x) + count * shift.x;
    y = (flip_y ? count * (canvas.height - 1) - y : y) + count * shift.y;
    return transpose ? std::array{y, x} : std::array{x, y};
  }
};

struct DisguisedCase {
  std::string scene;
  /// The pixels are the case's own, mirrored or transposed.
  bool same_pixels = true;
};

void add_disguised(const std::string& line, const Disguise& disguise, datasets::CanvasSize canvas,
                   DisguisedCase& result) {
  std::istringstream words(line);
  std::string command;
  words >> command;
  if (command == "color") return;
  // A polygon owns its top and left edges, so its mirror image has other pixels.
  if (command == "polygon") result.same_pixels = false;
  result.scene += command;
  bool past_center = false;
  for (std::string word; words >> word;) {
    std::string second;
    if (word.find_first_of("0123456789") == std::string::npos || !(words >> second)) {
      result.scene += " " + word;
    } else if (past_center) {
      if (disguise.transpose) std::swap(word, second);
      result.scene.append(" ").append(word).append(" ").append(second);
    } else {
      for (const std::int64_t value :
           disguise.moved(std::stoll(word), std::stoll(second), canvas)) {
        const auto allowed = std::clamp<std::int64_t>(value, -max_coordinate, max_coordinate);
        result.same_pixels = result.same_pixels && allowed == value;
        result.scene += " " + std::to_string(allowed);
      }
      past_center = command.ends_with("ellipse");
    }
  }
  result.scene += '\n';
}

DisguisedCase disguised(const datasets::Scene& scene, const Disguise& disguise) {
  datasets::CanvasSize size = *scene.canvas;
  if (disguise.transpose) std::swap(size.width, size.height);
  DisguisedCase result{
      "canvas " + std::to_string(size.width) + " " + std::to_string(size.height) + "\n",
      disguise.shift == Point{}};
  std::istringstream lines(datasets::scene_text(scene.lists.at(0).batch()));
  for (std::string line; std::getline(lines, line);) {
    add_disguised(line, disguise, *scene.canvas, result);
  }
  return result;
}

void expect_every_promise_kept(const datasets::Workload& workload) {
  std::ostringstream scene;
  datasets::write_scene(scene, workload);
  SceneExecutor executor(scene.str());
  const Races races = executor.races(
      {.suite = "full",
       .kernels = {{std::string(workload.primitives.family().name) + "/*"}, {"*/limit"}},
       .threads = {3}});
  ASSERT_EQ(races.size(), kernels::pixel_formats.size());
  for (const Race& race : races) {
    const std::vector<Row> rows = rows_of(executor.verify(race, nullptr));
    ASSERT_EQ(rows.size(), race.cases.size());
    for (const Row& row : rows) EXPECT_NE(row.check.status, Status::failed) << row.kernel;
  }
}

TEST(FieldCases, HoldInDisguiseForEveryKernel) {
  std::vector<Disguise> disguises = {{.shift = {-2, 1}}, {.transpose = true, .shift = {1, -3}}};
  for (int bits = 0; bits < 8; ++bits) {
    disguises.push_back({(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0});
  }
  const auto cases = nlohmann::json::parse(contents_of(RASTERBENCH_TEST_DATA "/field-cases.json"));
  for (const nlohmann::json& item : cases) {
    const datasets::Scene scene = datasets::parse_scene(item.at("scene").get<std::string>());
    if (scene.lists.back().family().reads_canvas) continue;
    const auto number = [&item](const char* key) { return item.at(key).get<std::int64_t>(); };
    for (const Disguise& disguise : disguises) {
      const DisguisedCase variant = disguised(scene, disguise);
      SCOPED_TRACE(variant.scene);
      const datasets::Workload workload = workload_of(variant.scene);
      expect_every_promise_kept(workload);
      if (!variant.same_pixels) continue;
      const Canvas canvas(workload.canvas.width, workload.canvas.height, PixelFormat::gray8);
      draw_reference(canvas.view(), workload.primitives.batch());
      const auto sums =
          disguise.moved(number("sum_x"), number("sum_y"), *scene.canvas, number("count"));
      EXPECT_EQ(moments_of(canvas.view()), (Moments{number("count"), sums[0], sums[1]}));
    }
  }
}

}  // namespace
}  // namespace rasterbench::harness
