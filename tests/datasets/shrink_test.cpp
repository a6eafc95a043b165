#include "datasets/scene/shrink.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "datasets/scene/reader.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

/// Lines of many lengths, of which only one leaves the canvas.
Scene haystack() {
  std::string text = "canvas 500 400\n";
  for (int i = 0; i < 300; ++i)
    text += "line 40 " + std::to_string(i) + " " + std::to_string(i == 217 ? 620 : i) + " 350\n";
  return parse_scene(text);
}

/// A fault of the clipping: it shows if a line starts on the canvas and ends right of it.
bool crosses_the_right_border(const std::string& text) {
  try {
    const Scene scene = parse_scene(text);
    if (scene.lists.empty()) return false;
    const int width = scene.canvas.value().width;
    return std::ranges::any_of(scene.lists.front().batch().as<Line>(), [width](const Line& line) {
      return line.from.x >= 0 && line.from.x < width && line.to.x >= width;
    });
  } catch (const Error&) {
    return false;
  }
}

TEST(SmallestScene, KeepsOnlyWhatShowsTheFault) {
  const std::string smallest = smallest_scene(haystack(), {crosses_the_right_border}).value();
  EXPECT_THAT(smallest, testing::StartsWith("canvas 1 1\n"));
  EXPECT_THAT(smallest, testing::EndsWith("line 0 0 1 0\n"));
  EXPECT_EQ(parse_scene(smallest).lists.at(0).size(), 1);
}

TEST(SmallestScene, StillShowsTheFaultWhenTimeRunsOut) {
  int trials = 0;
  const std::string smallest =
      smallest_scene(haystack(), {crosses_the_right_border, [&trials] { return ++trials < 4; }})
          .value();
  EXPECT_TRUE(crosses_the_right_border(smallest));
  EXPECT_GT(parse_scene(smallest).lists.at(0).size(), 1);
}

TEST(SmallestScene, IsNothingIfTheSceneHasNoFault) {
  EXPECT_EQ(smallest_scene(parse_scene("canvas 9 9\nline 0 0 8 8"), {crosses_the_right_border}),
            std::nullopt);
}

}  // namespace
}  // namespace rasterbench::datasets
