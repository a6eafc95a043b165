#include "datasets/geo/geojson.hpp"

#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

std::string repeated(std::string_view text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

std::string object_of(const std::vector<std::string>& members) {
  std::string text = "{";
  for (const std::string& member : members) text.append(member).append(",");
  text.back() = '}';
  return text;
}

TEST(GeoJson, ReadsEveryGeometry) {
  const Map map = parse_geojson(R"({"type": "FeatureCollection", "features": [
    {"type": "Feature", "geometry": null},
    {"type": "Feature", "properties": {"coordinates": [7, 7]},
     "geometry": {"coordinates": [1.5, 2, 300], "type": "Point"}},
    {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
      {"type": "MultiPoint", "coordinates": [[3, 4], [5, 6]]},
      {"type": "LineString", "coordinates": [[0, 1], [2, 3]]},
      {"type": "MultiLineString", "coordinates": [[], [[4, 5], [6, 7]]]},
      {"type": "Polygon", "coordinates": [[[0,0], [9,0], [9,9], [0,0]], [[5,1], [6,1], [6,2]]]},
      {"type": "MultiPolygon", "coordinates": [[], [[[1,1], [2,1], [2,2], [1,1]]]]}]}}]})",
                                "map");
  EXPECT_EQ(map.paths, (std::vector<Path>{Path{{1.5, 2}}, Path{{3, 4}}, Path{{5, 6}},
                                          Path{{0, 1}, {2, 3}}, Path{{4, 5}, {6, 7}}}));
  EXPECT_EQ(map.areas,
            (std::vector<Area>{Area{Path{{0, 0}, {9, 0}, {9, 9}}, Path{{5, 1}, {6, 1}, {6, 2}}},
                               Area{Path{{1, 1}, {2, 1}, {2, 2}}}}));
}

TEST(GeoJson, GivesTheCleanFilesShapesHoweverItIsSaved) {
  const std::string triangle = R"({"type":"Polygon","coordinates":[[[0,0],[9,0],[9,9],[0,0]]]})";
  for (const std::string& text : std::vector<std::string>{
           R"({"Coordinates": [[[0,0,5], [9,0,null], [9e0,9.0,1,2]]], "TYPE": "polygon"})",
           R"({"crs": {"type": "name"}, "bbox": [0,0,9,9], "features": [null, {"geometry": )" +
               triangle +
               R"(, "centre": {"type": "Point", "coordinates": [4, 4]}, "id": true,
                  "type": "Feature"}], "type": "FeatureCollection"})",
           R"({"type": "Polygon", "coordinates": [[], [], [[0,0,1,2,3,4,5], [-3.402823e38, 1],
               [9,0,"noon",true,[7],{"a":[]}], [1, 1.79769313486232e308], [9,9], [0,0]], []]})",
           R"({"type": "Polygon\t", "coordinates": [[[0,0], [9,0], [9,9]]]})",
           "// A comment\r[" + triangle + R"(, {"type": "Point", "coordinates": []}])",
           "\x1e" + triangle + "\n\x1e" + R"({"type": "LineString", "coordinates": null})",
           "```json\n" + triangle + "\n```\n",
           R"({"type": "Feature", "properties": {"name": "Caf)" + std::string("\xE9") +
               R"("}, "geometry": )" + triangle + "}",
       }) {
    const Map map = parse_geojson(text, "map");
    EXPECT_EQ(map.areas, (std::vector<Area>{Area{Path{{0, 0}, {9, 0}, {9, 9}}}})) << text;
    EXPECT_TRUE(map.paths.empty()) << text;
    EXPECT_EQ(reading_of(text), reading_of(triangle)) << text;
  }
}

TEST(GeoJson, NoValueOrNameInAnIgnoredPartRefusesAMap) {
  const std::string geometry =
      R"("geometry": {"type": "LineString", "coordinates": [[0, 0], [2, 1]]})";
  const std::string type = R"("type": "Feature")";
  const std::vector<Path> expected = {Path{{0, 0}, {2, 1}}};
  for (const std::string& member : std::vector<std::string>{
           R"("properties": {"v": NaN, "w": [Infinity, -Infinity, nan, None, 1.#INF]})",
           R"("properties": {"big": 1e999, "zip": 01234, "share": .5, "long": )" +
               std::string(400, '9') + "}",
           R"("properties": {"path": "C:\data\users", "half": "\ud83d", "\udc00 \u12": "\\"})",
           "\"properties\": {\"a\ttab\": \"two\nlines \x01\"}",
           R"("properties": {"url": "http://a/*b", /* 5" */ "type": 1, "type": 2})",
           R"("properties": )" + std::string(1000, '[') + std::string(1000, ']'),
           R"("id": NaN, "bbox": [NaN, NaN, NaN, NaN], "n\ame": 1)",
           R"("Type": "road", "TYPE": {"of": 1}, "Coordinates": "12N 4E", "Features": 3)",
       }) {
    for (const std::string& text :
         {object_of({type, geometry, member}), object_of({member, geometry, type})}) {
      EXPECT_THAT(refusal_of([&] { EXPECT_EQ(parse_geojson(text, "map").paths, expected); }),
                  testing::Not(testing::StartsWith("map:")))
          << text;
    }
  }
  EXPECT_EQ(parse_geojson(R"({"\u0074ype": "LineString", "features": ["wifi"],
                              "coordinates": [[0, 0, NaN], [2, 1, 5, NaN]]})",
                          "map")
                .paths,
            expected);
}

TEST(GeoJson, IsFittedWithNorthUpAndFilledBeforeItIsOutlined) {
  EXPECT_THAT(reading_of(R"({"type": "Polygon", "coordinates":
                     [[[500000, 4000000], [500100, 4000000], [500100, 4000100]]]})"),
              testing::MatchesRegex("color[0-9 ]+\npolygon evenodd 0 10 10 10 10 0\n"
                                    "color[0-9 ]+\nline 0 10 10 10\ncolor[0-9 ]+\nline 10 10 10 0\n"
                                    "color[0-9 ]+\nline 10 0 0 10\n"));
  EXPECT_THAT(reading_of(R"({"type": "Point", "coordinates": [-71, 42]})"),
              testing::EndsWith("\nline 5 5 5 5\n"));
}

TEST(GeoJson, NamesAFarOutlierAndNothingElse) {
  const auto warnings_with = [](const std::string& positions) {
    return warnings_of(R"({"type": "MultiPoint", "coordinates": [[10, 50], [12, 51], [14, 50],)"
                       "\n" +
                       positions + "]}");
  };
  const auto names = [](const std::string& position) {
    return testing::ElementsAre(testing::StartsWith("Warning: in:2: the position " + position));
  };
  EXPECT_THAT(warnings_with("[0, 0]"), names("(0, 0)"));
  EXPECT_THAT(warnings_with("[11, 52], [13, 49], [-9999, 50], [12, 1e30]"), names("(12, 1e+30)"));
  EXPECT_THAT(warnings_with(repeated("[11, 52], [13, 49], ", 9000) + "[-999, 7], [11, 49]"),
              names("(-999, 7)"));
  EXPECT_THAT(warnings_with("[30, 60]"), testing::IsEmpty());
  EXPECT_THAT(warnings_with("[900, 0], [901, 1], [902, 0]"), testing::IsEmpty());
  EXPECT_THAT(warnings_with("[3.4028234663852886e38, 0], [0, -1.7976931348623157e308]"),
              testing::ElementsAre(testing::StartsWith("Warning: in:2: skipped 2 positions")));
}

TEST(GeoJson, NamesTheLineAndTheCause) {
  const std::string point = R"({"type": "Point", "coordinates": )";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {R"({"type": })", "invalid JSON: unexpected '}'"},
      {point + "[1, 2\n\n", "the JSON ends early"},
      {point + "[1, 2]} 7", "expected a GeoJSON object, found a number"},
      {"[[1, 2]]", "expected a GeoJSON object, found an array (column 2)"},
      {"{\n}", "an object has no \"type\", so it is not GeoJSON (column 1)"},
      {R"({"type": "Poligon"})", "unknown GeoJSON type 'Poligon'; did you mean Polygon"},
      {R"({"type": null})", "expected the name of a type, found null"},
      {point + R"([1, "2"]})", "expected a number as a coordinate, found the text \"2\""},
      {point + "[1, null]}", "a coordinate is null"},
      {point + "[1]}", "a position has one number"},
      {R"({"type": "LineString", "coordinates": [1, 2, 3, 4, 5, 6]})",
       "a LineString's numbers are 2 arrays deep, but these are 1"},
      {point + "[1, [2]]}", "a position holds an array"},
      {point + "[[1, 2], 3]}", "the positions are not all nested equally deep"},
      {point + "[[[[[1, 2]]]]]}", "coordinates are nested more than 4"},
      {point + "[1, 1e999]}", "a coordinate is 1e999, and must be a finite number"},
      {point + "[NaN, 1]}", "a coordinate is NaN"},
      {point + "[1, -Infinity]}", "a coordinate is -Infinity"},
      {point + "[1, 01]}", "a coordinate is 01"},
      {point + "NaN}", "expected an array of coordinates, found NaN"},
      {point + "[1, 2], \"name\": two words}", "invalid JSON: unexpected 'words'"},
      {point + "[1, 2], \"name\": \"open,\n\"id\": 1}",
       "invalid JSON: a quote is not closed on its line"},
      {point + "5}", "expected an array of coordinates, found a number"},
      {point + R"([1, 2], "type": "Point"})", "\"type\" is given twice"},
      {R"({"coordinates": [1, 2], "features": []})",
       R"(an object has both "coordinates" and "features")"},
      {R"({"type": "LineString", "coordinates": [[1, 2], []]})", "a position is empty"},
      {"{\"coordinates\": [[1, 2]],\n\"type\": \"Polygon\"}",
       "a Polygon's numbers are 3 arrays deep, but these are 2"},
      {R"({"type": "Feature", "geomtry": null})", "a Feature has no \"geometry\""},
      {"{\"name\": \"\x95\\\"}", "the file's encoding is not UTF-8"},
      {R"({"type": "Feature", "geometry": )" + repeated(R"({"geometry":)", 300),
       "the JSON is nested past the limit of 256 levels (column 3093)"},
  };
  for (const auto& [text, message] : cases) {
    EXPECT_THAT(reading_of("\r\n\r" + text, "my.json"),
                testing::StartsWith("my.json:3: " + message));
  }
  EXPECT_THAT(reading_of(R"({"type": "FeatureCollection", "features": []})"),
              testing::HasSubstr("nothing to draw"));
  EXPECT_THAT(reading_of("[" + std::string(200'000, '\n') + "?"),
              testing::StartsWith("in:200001: "));
}

}  // namespace
}  // namespace rasterbench::datasets
