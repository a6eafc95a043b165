#include "datasets/input/other_formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "datasets/csv/layouts.hpp"
#include "datasets/input/format.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/printable.hpp"
#include "datasets/text/text_source.hpp"

namespace rasterbench::datasets {
namespace {

constexpr std::string_view as_obj = "export the mesh as Wavefront OBJ";

struct OtherFormat {
  /// Both are in lower case and without white space.
  std::string_view start;
  std::string_view mark;
  std::string_view name;
  std::string_view advice = by_gdal;
  std::string_view first_step{};
};

constexpr auto other_formats = std::to_array<OtherFormat>({
    {"<", "<kml", "KML"},
    {"<", "<gpx", "GPX"},
    {"<", "<osm", "OpenStreetMap XML"},
    {"<", "opengis.net/gml", "GML"},
    {"<", "<html", "a web page", "if it shows the data, download the raw file"},
    {"<", "<svg", "SVG", by_gdal, "save it as DXF in Inkscape, and "},
    {"<?xml", "", "XML", "save the shapes as CSV or GeoJSON"},
    {"{", R"("type":"topology")", "TopoJSON"},
    {"{", R"("geometrytype":"esrigeometry)", "Esri JSON"},
    {"ply", "elementvertex", "PLY", as_obj},
    {"solid", "facetnormal", "STL", as_obj},
    {"", "0section2header", "DXF"},
    {"", "0section2entities", "DXF"},
});

/// A scene's `polygon (0, 0)` has one bracket where WKT has two.
constexpr auto wkt_starts = std::to_array<std::string_view>(
    {"point(", "linestring(", "polygon((", "pointz(", "linestringz(", "polygonz((", "pointzm(",
     "linestringzm(", "polygonzm(("});

/// In hexadecimal: the mark for little-endian, and then the type, as PostGIS exports them.
bool has_wkb(std::string_view line) {
  constexpr std::size_t digits_of_a_point = 42;
  for (std::size_t at = line.find("010"); at != std::string_view::npos;
       at = line.find("010", at + 1)) {
    const std::string_view digits = line.substr(at, digits_of_a_point);
    if (digits.size() == digits_of_a_point && digits.substr(4, 4) == "0000" &&
        digits.find_first_not_of("0123456789abcdef") == std::string_view::npos)
      return true;
  }
  return false;
}

std::string squeezed(std::string_view text) {
  std::string letters;
  for (const char letter : text) {
    if (!is_blank(letter) && letter != '\r' && letter != '\n') letters += lower_case(letter);
  }
  return letters;
}

/// "WKT", "WKB" or nothing.
std::string_view geometry_text_in(std::string_view line) {
  const std::string letters = squeezed(line);
  const auto is_there = [&](std::string_view start) {
    return letters.find(start) != std::string::npos;
  };
  if (std::any_of(wkt_starts.begin(), wkt_starts.end(), is_there)) return "WKT";
  return has_wkb(letters) ? "WKB" : "";
}

/// Whether a line shows that the text is meant as a table of shapes, or as a scene.
/// WKT shares two words with scenes, and mostly writes them in capitals.
bool is_in_our_formats(std::string_view line) {
  if (is_complete(header_in(line))) return true;
  return starts_as_scene_command(line) && squeezed(line).find("((") == std::string::npos &&
         (is_scene_command(line) || line.find("POINT") == std::string_view::npos);
}

std::optional<std::string> explain_geometry_text(const std::vector<std::string_view>& lines) {
  if (std::any_of(lines.begin(), lines.end(), is_in_our_formats)) return std::nullopt;
  const auto first = std::find_if(lines.begin(), lines.end(), [](std::string_view line) {
    return !geometry_text_in(line).empty();
  });
  if (first == lines.end()) return std::nullopt;
  const std::string_view kind = geometry_text_in(*first);
  if (first == lines.begin()) {
    return fmt::format(
        "the shapes are in {0}, which is not read; put them in a CSV file, each in quotes, in a "
        "column named WKT beside one other, and {1}.csv",
        kind, by_gdal);
  }
  return fmt::format(
      "the columns are '{}', and a table needs {}. These shapes are in {}, which is not read; name "
      "their column WKT, and {}.csv",
      printable(first[-1], 60), expected_columns, kind, by_gdal);
}

}  // namespace

std::optional<std::string> explain_other_format(std::string_view head) {
  const std::string letters = squeezed(head);
  for (const OtherFormat& format : other_formats) {
    if (letters.starts_with(format.start) && letters.find(format.mark) != std::string::npos)
      return fmt::format("the file is {}, which is not read; {}{}", format.name, format.first_step,
                         format.advice);
  }
  if (detect_format(head, "") == InputFormat::geojson) return std::nullopt;
  return explain_geometry_text(telling_lines(head));
}

}  // namespace rasterbench::datasets
