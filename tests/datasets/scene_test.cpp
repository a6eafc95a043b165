#include <gmock/gmock.h>

#include <array>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "datasets/scene/commands.hpp"
#include "datasets/scene/content_hash.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/scene/writer.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "kernels/core/registry.hpp"
#include "tests/datasets/refusal.hpp"

namespace rasterbench::datasets {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

std::string rewritten(const std::string& text) {
  std::string result;
  parse_scene(text).for_each_run(
      [&](const PrimitiveList& run) { result += scene_text(run.batch()); });
  return result;
}

std::vector<PrimitiveList> runs_of(const Scene& scene) {
  std::vector<PrimitiveList> runs;
  scene.for_each_run([&runs](const PrimitiveList& run) { runs.push_back(run); });
  return runs;
}

TEST(SceneReader, GroupsConsecutiveCommandsOfOneFamily) {
  const Scene scene = parse_scene(
      "# a comment\n\n  canvas\t20 10.9  # another\npoint 1 2\ncolor 1 2 3\npolyline 0 1 2 3 4 5\n"
      "circle 6 7 8\ndisc 9 10 11\ncolor 4 5 6 7\nline 1.7 -0.5 1e3 4#end");
  EXPECT_EQ(scene.canvas, (CanvasSize{20, 10}));
  const std::vector<PrimitiveList> runs = runs_of(scene);
  ASSERT_EQ(runs.size(), 4U);
  ASSERT_EQ(scene.lists.size(), 3U) << "one for each family";
  EXPECT_EQ(scene.lists[0].size(), 4U);

  const auto lines = runs[0].batch().as<Line>();
  ASSERT_EQ(lines.size(), 3U);
  EXPECT_THAT(lines[0], testing::FieldsAre(Point{1, 2}, Point{1, 2}, Color{255, 255, 255, 255}));
  EXPECT_THAT(lines[1], testing::FieldsAre(Point{0, 1}, Point{2, 3}, Color{1, 2, 3, 255}));
  EXPECT_THAT(lines[2], testing::FieldsAre(Point{2, 3}, Point{4, 5}, Color{1, 2, 3, 255}));
  EXPECT_THAT(runs[1].batch().as<Circle>()[0],
              testing::FieldsAre(Point{6, 7}, 8, Color{1, 2, 3, 255}));
  EXPECT_THAT(runs[2].batch().as<Disc>()[0],
              testing::FieldsAre(Point{9, 10}, 11, Color{1, 2, 3, 255}));
  EXPECT_THAT(runs[3].batch().as<Line>()[0],
              testing::FieldsAre(Point{1, -1}, Point{1000, 4}, Color{4, 5, 6, 7}));
}

TEST(SceneReader, GivesNothingForAnEmptyFile) {
  const Scene scene = parse_scene("");
  EXPECT_FALSE(scene.canvas);
  EXPECT_TRUE(scene.lists.empty());
}

TEST(SceneReader, GivesPolygonsThatOutliveTheScene) {
  const PrimitiveList list =
      parse_scene("rect 1.5 2 3.9 4\npolygon nonzero 0 0 9 0 9 9 / 1 1 2 2\n").lists.at(0);
  const auto polygons = list.batch().as<Polygon>();
  ASSERT_EQ(polygons.size(), 2U);
  const auto copy = [](auto span) { return std::vector(span.begin(), span.end()); };
  EXPECT_THAT(copy(polygons[0].points),
              ElementsAre(Point{1, 2}, Point{4, 2}, Point{4, 6}, Point{1, 6}));
  EXPECT_TRUE(polygons[0].ring_sizes.empty());
  EXPECT_THAT(copy(polygons[1].points),
              ElementsAre(Point{0, 0}, Point{9, 0}, Point{9, 9}, Point{1, 1}, Point{2, 2}));
  EXPECT_THAT(copy(polygons[1].ring_sizes), ElementsAre(3, 2));
  EXPECT_EQ(polygons[1].rule, FillRule::nonzero);
}

TEST(SceneReader, AcceptsTheLimitsThemselves) {
  EXPECT_EQ(rewritten("canvas 32768 1\nline -1073741824 0 1073741824.9 0\ncircle 0 0 524288\n"
                      "rect -1073741824 0 2147483648 -0"),
            "color 255\nline -1073741824 0 1073741824 0\ncolor 255\ncircle 0 0 524288\ncolor 255\n"
            "polygon evenodd -1073741824 0 1073741824 0 1073741824 0 -1073741824 0\n");
}

TEST(SceneReader, NamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"cirle 1 2 3", "unknown command 'cirle'; did you mean circle"},
      {"\x1b[2J", "unknown command '\\x1b[2J'"},
      {"line 1 2 3", "too few values; expected: line X0 Y0 X1 Y1"},
      {"line 1 2 3 4 5", "too many values, from '5' on"},
      {"line 1 2 x 4", "coordinate 'x' is not a number"},
      {"polyline 1,5 2,5 3,5 4,5", "'1,5' is ambiguous"},
      {"point 1,5", "'1,5' is ambiguous"},
      {"polyline 1,000,000 2,000,000", "'1,000,000' is ambiguous"},
      {"polyline 1 2 3 1,000,000", "'1,000,000' is ambiguous"},
      {"polyline (1,5 2,5) (3, 4)", "'2' stands where ')' belongs"},
      {"point (1, 2", "a bracket is not closed"},
      {"line 1, , 2, 3, 4", "coordinate ',' is not a number"},
      {"color 000080", "'000080' is not a whole number"},
      {"color # red", "too few values"},
      {"point 1073741825 0", "coordinate 1073741825 is past the limits"},
      {"point 0 -1073741824.5", "coordinate -1073741824.5 is past the limits"},
      {"point 4294967297 0", "past the limits"},
      {"polyline 1 2", "too few values"},
      {"polyline 1 2 3 4 5", "too few values"},
      {"circle 1 2 -0.1", "radius -0.1 is negative"},
      {"disc 1 2 524289", "radius 524289 is past the limits"},
      {"rect 0 0 1 -1", "height -1 is negative"},
      {"rect 1073741824 0 1 1", "width 1 is past the limits"},
      {"polygon evenod 0 0 1 1 2 0", "unknown fill rule 'evenod'; did you mean evenodd"},
      {"polygon evenodd 0 0 1 1 2", "too few values"},
      {"polygon evenodd 0 0 1 1 2 0 /", "too few values"},
      {"polygon evenodd 0 0 1 1 2 / 0 0 1 1", "coordinate '/' is not a number"},
      {"color 256", "'256' is not a whole number from 0 to 255"},
      {"color 0.5 0.5 0.5", "'0.5' is not a whole number"},
      {"color 1 2", "too few values"},
      {"color 1 2 3 4 5", "too many values"},
      {"canvas 0 5", "canvas width 0 is past the limits"},
      {"canvas 5 32769", "canvas height 32769 is past the limits"},
      {"canvas 8 9", "the canvas is already 8x8"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT(refusal_of([&] { parse_scene("canvas 8 8\r\n\r\n" + bad.first, "my.scene"); }),
                testing::AllOf(StartsWith("my.scene:3: "), HasSubstr(bad.second)));
  }
}

TEST(SceneReader, TakesValuesAsPeopleTypeThem) {
  for (const char* text :
       {"COLOUR 1 2 3\nLine\t4\t-5 6 7", "color (1,2,3)\nline (4, -5) (6,7)",
        "color 1,2,3\nline 4,-5,6,7 # note", "color #010203 # note\nline(4 -5),(6 7)",
        "color 1, 2, 3,\nline\u00a04 \u22125, 6\u30007 # caf\xE9"}) {
    EXPECT_EQ(rewritten(text), "color 1 2 3\nline 4 -5 6 7\n") << text;
  }
  EXPECT_EQ(rewritten("Polygon NonZero (0,0) (5,0) (5,5)/(1,1) (2,2)"),
            "color 255\npolygon nonzero 0 0 5 0 5 5 / 1 1 2 2\n");
}

TEST(SceneArguments, GiveTheRestOfALineAsItWasWritten) {
  Arguments arguments("(1, 2), 3,  Hello,  (C# World) 1,5 # a comment");
  EXPECT_EQ(arguments.point(), (Point{1, 2}));
  EXPECT_EQ(arguments.number("size"), "3");
  EXPECT_EQ(arguments.rest(), "Hello,  (C# World) 1,5");
  EXPECT_TRUE(arguments.empty());
}

TEST(SceneWriter, WritesEachColourOnceInItsShortestForm) {
  const std::string text =
      "color 7\nline 0 -1 2 3\nline 4 5 6 7\ncolor 7 7 8\nline 0 0 0 0\ncolor 7 7 7 0\n"
      "disc 1 2 3\ncolor 0\npolygon nonzero 0 0 5 0 5 5 / 1 1 2 1 2 2 / 3 3 4 4\n";
  EXPECT_EQ(rewritten(text), text);
}

TEST(SceneWriter, WritesDegenerateRingsThatCanBeReadBack) {
  const std::array points = {Point{3, 4}};
  const std::array<std::uint32_t, 2> ring_sizes = {1, 0};
  const std::vector<Polygon> polygons = {{.points = points, .ring_sizes = ring_sizes}};
  EXPECT_EQ(rewritten(scene_text(PrimitiveList(polygons).batch())),
            "color 255\npolygon evenodd 3 4 3 4 / 0 0 0 0\n");
}

TEST(SceneWriter, WritesTheBackdropFirstAndKeepsTheNameInItsComment) {
  const Scene scene = parse_scene("circle 1 2 3\nline 4 5 6 7\n");
  std::ostringstream text;
  write_scene(text, {.name = "a\nb",
                     .canvas = {9, 8},
                     .backdrop = {scene.lists[0]},
                     .primitives = scene.lists[1]});
  EXPECT_EQ(text.str(), "# a\\x0ab, seed 1\ncanvas 9 8\ncolor 255\ncircle 1 2 3\nline 4 5 6 7\n");
}

TEST(SceneWriter, KnowsEveryFamily) {
  for (const kernels::Family* family : kernels::families()) {
    EXPECT_NE(find_command(family->name).write, nullptr) << family->name;
  }
}

TEST(SceneWriter, RoundTripsEveryWorkload) {
  for (const CatalogueEntry& entry : catalogue()) {
    const Workload workload = make_workload(entry, {400, 300});
    std::stringstream text;
    write_scene(text, workload);
    const Scene scene = read_scene(text, entry.name);
    ASSERT_EQ(scene.lists.size(), workload.backdrop.size() + 1) << entry.name;
    const Workload copy{.name = "copy",
                        .canvas = scene.canvas.value_or(CanvasSize{}),
                        .backdrop = {scene.lists.begin(), scene.lists.end() - 1},
                        .primitives = scene.lists.back()};
    EXPECT_EQ(copy.primitives.size(), workload.primitives.size()) << entry.name;
    EXPECT_EQ(content_hash(copy), content_hash(workload)) << entry.name;
  }
}

TEST(ContentHash, ChangesWithEveryValue) {
  std::set<std::string> hashes;
  const std::vector<std::string> scenes = {
      "line 1 2 3 4",
      "line 2 1 3 4",
      "line 1 2 3 -4",
      "line 3 4 1 2",
      "line 1 2 3 4\nline 1 2 3 4",
      "canvas 1080 1920\nline 1 2 3 4",
      "color 255 255 255 254\nline 1 2 3 4",
      "color 254 255 255\nline 1 2 3 4",
      "circle 1 2 3",
      "circle 1 2 4",
      "disc 1 2 3",
      "disc 1 2 3\nline 1 2 3 4",
      "polygon evenodd 0 0 1 1 2 2 3 3",
      "polygon nonzero 0 0 1 1 2 2 3 3",
      "polygon evenodd 0 0 1 1 / 2 2 3 3",
      "polygon evenodd 0 0 1 1\npolygon evenodd 2 2 3 3",
  };
  for (const std::string& text : scenes) {
    const Scene scene = parse_scene(text);
    const Workload workload{.name = "any",
                            .canvas = scene.canvas.value_or(default_canvas),
                            .backdrop = {scene.lists.begin(), scene.lists.end() - 1},
                            .primitives = scene.lists.back()};
    EXPECT_TRUE(hashes.insert(content_hash(workload)).second) << text;
  }
}

}  // namespace
}  // namespace rasterbench::datasets
