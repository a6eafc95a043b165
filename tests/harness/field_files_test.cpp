// Files of the kinds that users bring, from tests/data/field, through the built program.

#include <png.h>

#include <array>
#include <nlohmann/json.hpp>

#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::Not;
using Rgba = std::array<std::uint8_t, 4>;

class FieldFiles : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    std::filesystem::copy(RASTERBENCH_TEST_DATA "/field", folder);
  }

  /// The pixels of the PNG that `draw ARGUMENTS` writes, row by row.
  std::vector<Rgba> drawn(const std::string& arguments) {
    const Outcome outcome = program("draw " + arguments + " -o out.png");
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    if (png_image_begin_read_from_file(&image, (folder / "out.png").c_str()) == 0) return {};
    image.format = PNG_FORMAT_RGBA;
    std::vector<Rgba> pixels(std::size_t{image.width} * image.height);
    EXPECT_NE(png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr), 0);
    return pixels;
  }

  Outcome race(const std::string& arguments) {
    return program(
        "run --kernel line/bresenham --kernel line/dda --pixel-format gray8 "
        "--repetitions 1 " +
        arguments);
  }
};

constexpr Rgba clear = {0, 0, 0, 0};
constexpr Rgba white = {255, 255, 255, 255};

TEST_F(FieldFiles, APngHasStraightAlphaAndAPamTheCanvasesBytes) {
  // The line passes midway between the two pixels of the middle column.
  EXPECT_THAT(drawn("fringe.scene"), ElementsAre(white, Rgba{255, 255, 255, 127}, clear, clear,
                                                 Rgba{255, 255, 255, 128}, white));
  ASSERT_EQ(program("draw fringe.scene -o out.pam").status, 0);
  EXPECT_THAT(contents_of(folder / "out.pam"),
              HasSubstr("ENDHDR\n\xFF\xFF\xFF\xFF\x7F\x7F\x7F\x7F"));
}

TEST_F(FieldFiles, PixelsThatWereNotBlendedKeepTheirBytes) {
  write("mixed.scene",
        "canvas 3 3\naa-line 0 0 2 1\n"
        "color 127 127 127 127\npoint 1 0\n"  // The very bytes that the blend left there.
        "color 200 100 50 3\npoint 0 2\ncolor 9 8 7 0\npoint 0 1\n"
        "color 90 60 30 40\nflood 2 2 4\n");
  const Rgba filled = {90, 60, 30, 40};
  EXPECT_THAT(drawn("mixed.scene"),
              ElementsAre(white, Rgba{127, 127, 127, 127}, clear, Rgba{9, 8, 7, 0},
                          Rgba{255, 255, 255, 128}, white, Rgba{200, 100, 50, 3}, filled, filled));
}

TEST_F(FieldFiles, ABlendOfTranslucentColoursWeighsEachByItsAlpha) {
  write("red.scene", "canvas 3 2\ncolor 255 0 0 102\naa-line 0 0 2 1\n");
  EXPECT_EQ(drawn("red.scene").at(1), (Rgba{255, 0, 0, 51}));
  // Half of red at alpha 102 and half of blue at 204: a third is red.
  EXPECT_EQ(drawn("red.scene --background '0 0 255 204'").at(1), (Rgba{85, 0, 170, 153}));
}

TEST_F(FieldFiles, DrawStartsFromTheBackgroundAndScalesEachPixel) {
  write("dot.scene", "canvas 2 1\npoint 1 0\n");
  const Rgba navy = {0, 0, 128, 255};
  for (const std::string color : {"'0 0 128'", "0,0,128", "'#000080'", "navy"}) {
    EXPECT_THAT(drawn("dot.scene --scale 2 --background " + color),
                ElementsAre(navy, navy, white, white, navy, navy, white, white));
  }
  EXPECT_EQ(drawn("fringe.scene --background 0").at(1), (Rgba{127, 127, 127, 255}));
  ASSERT_EQ(program("draw dot.scene -o out.pgm --background 65 --scale 2").status, 0);
  EXPECT_EQ(contents_of(folder / "out.pgm"),
            "P5\n4 2\n255\nAA\xFF\xFF"
            "AA\xFF\xFF");
}

TEST_F(FieldFiles, DrawRefusesABadBackgroundOrScaleAndWritesNothing) {
  for (const auto& [option, message] : {std::pair("--background 256", "--background: "),
                                        {"--background '1 2'", "--background: "},
                                        {"--scale 0", "--scale: '0' is not"},
                                        {"--scale 10923", "3x2 canvas allows at most 10922"}}) {
    const Outcome outcome = program(std::string("draw fringe.scene -o out.png ") + option);
    EXPECT_EQ(outcome.status, 2) << option;
    EXPECT_THAT(outcome.errors, HasSubstr(message));
    EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
  }
}

TEST_F(FieldFiles, EachCommandWarnsOnceOfDataThatMissesTheCanvas) {
  const std::string warning =
      "no line in metres.csv sets a pixel of the canvas. The data spans x 500000 to 500100 and "
      "y 5400000 to 5400050, and the canvas x 0 to 63 and y 0 to 47.";
  const std::string selection =
      " --input metres.csv --kernel line/dda --pixel-format gray8 --out out";
  for (const std::string& command : std::vector<std::string>{
           "draw metres.csv -o out.png", "export --input metres.csv", "verify" + selection,
           "run --repetitions 2" + selection,
           R"(gate "$rasterbench" "$rasterbench" --milliseconds 1 --time-limit 1)" + selection}) {
    const std::string errors = program(command + " --canvas 64x48").errors;
    EXPECT_THAT(errors, HasSubstr(warning)) << command;
    EXPECT_EQ(errors.find(warning), errors.rfind(warning)) << command;
  }
}

TEST_F(FieldFiles, OnlyAFamilyWithoutAPixelGetsAWarning) {
  write("a.scene",
        "canvas 9 9\nline -5 4 20 4\nline 99 99 98 98\ncircle 4 4 50\nflood 0 0 4\nboundary 9 0 4 "
        "1\n");
  const std::string errors = program("draw a.scene -o out.png").errors;
  EXPECT_THAT(errors, HasSubstr("no circle in"));
  EXPECT_THAT(errors, HasSubstr("no boundary in"));
  EXPECT_THAT(errors, Not(testing::ContainsRegex("no (line|flood) in")));
}

TEST_F(FieldFiles, ALastShapeInBlackIsEnoughToBeOnTheCanvas) {
  std::string scene = "canvas 9 9\ncolor 0 0 0 0\n";
  for (int i = 0; i < 300; ++i) scene += "point 9 9\n";
  write("a.scene", scene + "point 8 8\n");
  EXPECT_EQ(program("draw a.scene -o out.png").errors, "");
}

TEST_F(FieldFiles, ARaceWithoutPixelsHasNoWinnerAndReachesNoTracker) {
  const Outcome outcome = race("--input metres.csv --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("this race has no winner"));
  EXPECT_THAT(outcome.output, HasSubstr("No kernel is ranked"));
  EXPECT_THAT(contents_of(folder / "out/report.html"), HasSubstr("no winner"));
  for (const std::string format : {"gbench", "github-action", "bencher"}) {
    const Outcome exported = program("report out --format " + format);
    EXPECT_EQ(exported.status, 0) << exported.errors;
    EXPECT_THAT(exported.output, Not(HasSubstr("metres.csv"))) << format;
  }
}

TEST_F(FieldFiles, AMapWithANanPropertyIsDrawn) {
  EXPECT_THAT(program("export --input nan-property.geojson --canvas 3x2").output,
              HasSubstr("line 0 1 2 0\n"));
}

TEST_F(FieldFiles, AreReadAsPeopleHaveThem) {
  struct Reading {
    std::string arguments;
    std::string shapes;
    std::string warning{};
  };
  for (const auto& [arguments, shapes, warning] : std::vector<Reading>{
           {"unit-square.csv", "color 255\nline 0 0 0 0\nline 0 0 0 0\nline 0 0 0 0\n",
            "shrinks to 1x1 pixels. Coordinates are pixels, and lose their fractions. --fit"},
           // The data is 0.79 by 0.75, so a pixel is 0.01.
           {"unit-square.csv --fit --canvas 80x76",
            "color 255\nline 0 0 35 47\nline 35 47 79 28\nline 79 28 8 75\n"},
           {"points.tsv", "color 255\nline 55 97 55 97\nline 31 66 31 66\nline 12 8 12 8\n"},
           {"points.tsv --join", "color 255\nline 55 97 31 66\nline 31 66 12 8\n"},
           {"start-end-header.csv", "color 255\nline 12 80 47 33\n"},
           {"wrapped-header.csv", "color 255\nline 4 6 90 41\n"},
           {"colour-names.csv",
            "color 255 165 0\ncircle 40 40 30\ncolor 0 0 128\ncircle 120 40 30\n"},
           {"missing-row.csv", "color 255\nline 19 45 149 128\n",
            "missing-row.csv:2: skipped 1 row with missing coordinates"},
           {"null-point.geojson --color red --canvas 9x3",
            "color 255 0 0\nline 0 2 4 0\nline 4 0 8 2\n",
            "null-point.geojson:3: skipped 1 position"},
           {"long-position.geojson --color 9 --canvas 5x3", "color 9\nline 0 2 4 0\n"},
           {"pyramid.obj --canvas 9x9",
            "color 255\nline 0 8 8 8\nline 8 8 8 0\nline 8 0 0 0\nline 0 0 0 8\nline 8 8 3 3\n"
            "line 3 3 0 8\nline 8 0 3 3\nline 0 0 3 3\n"},
       }) {
    const Outcome outcome = program("export --input " + arguments);
    EXPECT_EQ(outcome.output.substr(outcome.output.find('\n') + 1), shapes) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(warning));
    EXPECT_EQ(std::ranges::count(outcome.errors, '\n'), warning.empty() ? 0 : 1) << outcome.errors;
  }
}

TEST_F(FieldFiles, TinyPolygonsAreNotSaidToMissTheCanvas) {
  EXPECT_EQ(program("draw tiny-polygons.geojson -o out.png").errors,
            "Warning: no polygon in tiny-polygons.geojson sets a pixel of the canvas. The polygons "
            "are smaller than a pixel, or thinner. A larger --canvas may show them.\n");
}

TEST_F(FieldFiles, WorkersAndProbesReadAnInputWithItsFlags) {
  write("v.csv", "x,y\n0,0\n0.5,1\n1,0\nNA,NA\n");
  const std::string selection =
      " --input v.csv --fit --join --color red --canvas 21x21 --kernel line/dda --pixel-format "
      "gray8 --out ";
  const Outcome run = program("run --repetitions 2" + selection + "run");
  ASSERT_EQ(run.status, 0) << run.errors;
  EXPECT_EQ(run.errors.find("skipped 1 row"), run.errors.rfind("skipped 1 row"));
  EXPECT_EQ(reports::read_results(folder / "run").rows.at(0).pixels, 42);
  EXPECT_EQ(program("rerun run --out again").status, 0);

  write("build", "#!/bin/sh\necho \"$@\" >>calls\nexec '" RASTERBENCH_PROGRAM "' \"$@\"\n");
  const Outcome gate =
      shell("chmod +x build && \"$rasterbench\" gate build build --milliseconds 1 --time-limit 2" +
            selection + "gate; grep ' verify ' calls");
  EXPECT_THAT(gate.errors, HasSubstr("skipped 1 row"));
  EXPECT_THAT(gate.output, HasSubstr("--color=red --fit --join"));

  EXPECT_THAT(program("verify --workload lines-8 --fit").errors, HasSubstr("apply to an --input"));
}

TEST_F(FieldFiles, ATableOfWktIsNamedAtItsHeader) {
  const Outcome outcome = program("draw wkt.csv -o out.png");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("wkt.csv:1: the columns are 'WKT,ID'"));
  EXPECT_THAT(outcome.errors, HasSubstr("in WKT, which is not read"));
  EXPECT_THAT(outcome.errors, HasSubstr("ogrmerge.py"));
}

TEST_F(FieldFiles, CompareMatchesAnInputWhoseNameGrew) {
  ASSERT_EQ(shell("mkdir a b").status, 0);
  write("a/roads.csv", "x0,y0,x1,y1\n0,0,9,5\n");
  write("b/roads.csv", "x0,y0,x1,y1\n1,1,7,7\n");
  ASSERT_EQ(race("--input a/roads.csv --out one").status, 0);
  ASSERT_EQ(race("--input b/roads.csv --input a/roads.csv --out two").status, 0);
  const Outcome outcome = program("compare one two --out compared");
  ASSERT_NE(outcome.status, 2) << outcome.errors;
  const auto summary = nlohmann::json::parse(contents_of(folder / "compared/comparison.json"));
  ASSERT_EQ(summary.at("benchmarks").size(), 4);
  for (const nlohmann::json& benchmark : summary.at("benchmarks")) {
    EXPECT_EQ(benchmark.at("verdict") == "new", benchmark.at("workload") == "b/roads.csv")
        << benchmark;
  }
}

TEST_F(FieldFiles, ARunLeavesOutWhatIsExcluded) {
  const Outcome outcome = race(
      "--workload 'lines-[68]*' --exclude-workload lines-64 "
      "--exclude-kernel '*/dda' --canvas 64x64 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.errors, Not(HasSubstr("forks"))) << "the workers must plan the same races";
  std::vector<std::string> names;
  for (const Row& row : reports::read_results(folder / "out").rows)
    names.push_back(row.kernel + " " + row.workload);
  EXPECT_THAT(names, ElementsAre("bresenham lines-8"));
}

}  // namespace
}  // namespace rasterbench::harness
