#include <gmock/gmock.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>

#include "datasets/input/format.hpp"
#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

TEST(InputFormat, FollowsTheContentAndThenTheExtension) {
  EXPECT_EQ(detect_format("\n  {\"type\"", "a.csv"), InputFormat::geojson);
  EXPECT_EQ(detect_format("cx,cy,r\n1,2,3\n", "a.scene"), InputFormat::csv);
  EXPECT_EQ(detect_format("Circle 3\ncolor\tcx\tcy\tr\n", "-"), InputFormat::csv);
  EXPECT_EQ(detect_format("Canvas 640 480\ncx,cy,r\n", "a.csv"), InputFormat::csv);
  EXPECT_EQ(detect_format("line 1 2 3 4\n", "a.csv"), InputFormat::scene);
  EXPECT_EQ(detect_format("# x0,y0,x1,y1\nline 1,2,3,4\n", "-"), InputFormat::scene);
  EXPECT_EQ(detect_format("line 1,2,3,4,5\n", "-"), InputFormat::scene);
  EXPECT_EQ(detect_format("1,2,3,4\n", "a.scene"), InputFormat::scene);
  EXPECT_EQ(detect_format("what\n", "a.GeoJSON"), InputFormat::geojson);
  EXPECT_EQ(detect_format("o cube\nv 1 2 3\n", "a.txt"), InputFormat::obj);
  EXPECT_EQ(detect_format("V 1 2\ncx,cy,r\n", "a.txt"), InputFormat::csv);
  EXPECT_EQ(detect_format("o Part, x, y\nv 1 2 3\n", "a.obj"), InputFormat::obj);
  EXPECT_EQ(detect_format("what\n", "a.tsv"), InputFormat::csv);
}

TEST(Input, RefusesWhatIsEmptyCutShortOrNotText) {
  using testing::StartsWith;
  EXPECT_THAT(reading_of(""), StartsWith("in:1: the file is empty"));
  EXPECT_THAT(reading_of("# a comment\n"), StartsWith("in:1: there is no drawing command"));
  EXPECT_THAT(reading_of("PK\3\4"), StartsWith("in:1: the file is a spreadsheet"));
  EXPECT_THAT(reading_of(std::string(9, '\0')), StartsWith("in:1: the file is binary"));
  EXPECT_EQ(reading_of(std::string("\xFF\xFE#\0\n\0#", 7)),
            "in:2: the file ends in the middle of a character");
}

TEST(Input, StopsAtEachLimit) {
  const auto refusal_past = [](const std::string& text, InputLimits limits, auto limit) {
    EXPECT_THAT(reading_of(text, "in", limits), testing::StartsWith("color")) << text;
    --(limits.*limit);
    return reading_of(text, "in", limits);
  };
  const std::string path = R"({"type": "LineString", "coordinates": [[0, 0], [1, 1], [2, 2]]})";
  for (const std::string& text :
       {std::string("polyline 0 0 1 1 2 2 3 3"), std::string("polygon evenodd 0 0 1 1"),
        std::string("point 1 1\ncircle 1 1 1\npoint 2 2"), std::string("lon,lat\n1,1\n2,2\n3,3"),
        std::string("cx,cy,r\n1,1,1\n2,2,2\n3,3,3"), std::string("v 0 0 0\np 1 1"), path}) {
    EXPECT_THAT(refusal_past(text, {.primitives = 3}, &InputLimits::primitives),
                testing::HasSubstr("past the limit of 2 primitives"));
  }
  EXPECT_EQ(refusal_past("point 1 1", {.bytes = 9}, &InputLimits::bytes),
            "in:1: the input is larger than the limit of 8 bytes");
  EXPECT_EQ(refusal_past("\npoint 1 1", {.line_bytes = 9}, &InputLimits::line_bytes),
            "in:2: the line is longer than the limit of 8 bytes");
  for (const auto& [member, cause] :
       {std::pair('"' + std::string(40, 'a') + '"', "a string is longer than the limit of 30"),
        {std::string(40, '1'), "from one value to the next is longer than the limit of 30"},
        {"[null, null, null, null, null, null]", "from one value to the next is longer"}}) {
    const std::string text = "{\"ignored\": " + member + ", " + path.substr(1);
    EXPECT_THAT(reading_of(text, "in", {.line_bytes = 60}), testing::StartsWith("color"));
    EXPECT_THAT(reading_of(text, "in", {.line_bytes = 30}), testing::HasSubstr(cause));
  }
  EXPECT_EQ(refusal_past("x,y\n1,2\n10,20", {.line_bytes = 5}, &InputLimits::line_bytes),
            "in:3: the line is longer than the limit of 4 bytes");
  EXPECT_THAT(refusal_past(path, {.json_nesting = 3}, &InputLimits::json_nesting),
              testing::HasSubstr("limit of 2 levels"));
}

TEST(Input, ReadsAFileOrSaysWhyNot) {
  const std::string path = testing::TempDir() + "rasterbench-" + std::to_string(getpid());
  std::ofstream(path) << "canvas 3 4\n";
  EXPECT_EQ(read_input(path).canvas(), (CanvasSize{3, 4}));
  std::filesystem::resize_file(path, (std::uintmax_t{4} << 30) + 1);
  EXPECT_EQ(refusal_of([&] { read_input(path); }),
            path + ": the input is larger than the limit of 4294967296 bytes");
  std::filesystem::remove(path);
  EXPECT_EQ(refusal_of([&] { read_input(path); }),
            path + ": cannot read: No such file or directory");
  EXPECT_THAT(refusal_of([] { read_input(testing::TempDir()); }),
              testing::HasSubstr("Is a directory"));
}

}  // namespace
}  // namespace rasterbench::datasets
