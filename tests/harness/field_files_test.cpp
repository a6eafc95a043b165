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
  for (const std::string color : {"'0 0 128'", "0,0,128", "'#000080'"}) {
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

TEST_F(FieldFiles, ATableOfWktIsNamedAtItsHeader) {
  const Outcome outcome = program("draw wkt.csv -o out.png");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("wkt.csv:1: the columns are 'WKT,ID'"));
  EXPECT_THAT(outcome.errors, HasSubstr("in WKT, which is not read"));
  EXPECT_THAT(outcome.errors, HasSubstr("ogr2ogr"));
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
