#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

using testing::HasSubstr;

TEST(OtherFormats, AreNamedWithAWayToConvertThem) {
  using namespace std::string_literals;
  const std::string declaration = "<?xml version=\"1.0\"?>\n";
  for (const auto& [text, name] : std::vector<std::pair<std::string, std::string>>{
           {"LINESTRING (0 0, 10 5)\n", "in WKT"},
           {"SRID=4326;MultiPolygon(((0 0,1 0,1 1,0 0)))\n", "in WKT"},
           {"POLYGON ((0 0, 4 0, 4 4, 0 0), (1 1, 2 1, 2 2, 1 1))\nPOINT Z (1 2 3)\n", "in WKT"},
           {"id;geom\r\n7;point(3 4)\r\n", "the columns are 'id;geom'"},
           {"id,geom\n1,0101000020E6100000000000000000F03F0000000000000040\n", "in WKB"},
           {declaration + "<kml xmlns=\"x\"><Document/></kml>", "is KML"},
           {declaration + "<gpx version=\"1.1\"></gpx>", "is GPX"},
           {declaration + "<osm version=\"0.6\"></osm>", "is OpenStreetMap XML"},
           {R"(<svg><line x1="0" y1="0" x2="4" y2="4"/></svg>)", "is SVG"},
           {R"({"type": "Topology", "objects": {}, "arcs": []})", "is TopoJSON"},
           {R"({"geometryType": "esriGeometryPoint", "features": [{"geometry": {"x": 1}}]})",
            "is Esri JSON"},
           {"  0\nSECTION\n  2\nHEADER\n", "is DXF"},
           {"SQLite format 3\0\x10"s, "is a GeoPackage"},
           {"fgb\3fgb\1", "is FlatGeobuf"},
       }) {
    const std::string message = reading_of(text);
    EXPECT_THAT(message, testing::StartsWith("in:1: ")) << text;
    EXPECT_THAT(message, HasSubstr(name));
    EXPECT_THAT(message, HasSubstr("ogrmerge.py -single"));
  }
}

TEST(OtherFormats, OfMeshesAreSentToObj) {
  EXPECT_THAT(reading_of("ply\nformat ascii 1.0\nelement vertex 1\n"), HasSubstr("is PLY"));
  EXPECT_THAT(reading_of("solid a\nfacet normal 0 0 1\n"), HasSubstr("as Wavefront OBJ"));
}

TEST(OtherFormats, AreNotBlamedForAMistakeInOneOfOurs) {
  EXPECT_THAT(reading_of("cx,cy,r,wkt\n1,2,3,POINT (1 2)\n1,2,x,POINT (1 2)\n"),
              HasSubstr("in:3: r 'x'"));
  EXPECT_THAT(reading_of("point (1, 2)\npoint (1)\n"), HasSubstr("in:2: coordinate"));
  EXPECT_THAT(reading_of("point (1)\n"), HasSubstr("in:1: coordinate"));
  EXPECT_THAT(reading_of(R"j({"wkt": "POINT (1 2)", "type": "Pont"})j"), HasSubstr("Pont"));
}

TEST(UnknownColumns, AreReportedAtTheHeaderAndNotAtARowOrATitle) {
  EXPECT_THAT(reading_of("name,street\nAda,High St\nBo,Low St\n", "in.csv"),
              HasSubstr("in.csv:1: 'name,street'"));
  EXPECT_THAT(reading_of("Our roads;\n\nname;street\nAda;High St\n", "in.csv"),
              HasSubstr("in.csv:3: 'name;street'"));
}

TEST(IgnoredColumns, MayHoldAnyLabel) {
  const std::string clean = reading_of("cx,cy,r\n1,2,3\n");
  for (const std::string label : {"NaN", "\"5\" pipe", "5\" pipe", "#N/A", "1e999"})
    EXPECT_EQ(reading_of("cx,label,cy,r\n1," + label + ",2,3\n"), clean) << label;
  EXPECT_THAT(reading_of("cx,cy,r\n1,\"2\"5,3\n"), HasSubstr("in:2: "));
}

}  // namespace
}  // namespace rasterbench::datasets
