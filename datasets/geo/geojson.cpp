#include "datasets/geo/geojson.hpp"

#include <fmt/format.h>

#include <array>
#include <nlohmann/json.hpp>
#include <optional>
#include <sstream>
#include <string>
#include <utility>

#include <algorithm>
#include "datasets/geo/coordinates.hpp"
#include "datasets/geo/json_cursor.hpp"
#include "datasets/geo/outliers.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/find_named.hpp"
#include "datasets/text/missing.hpp"
#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

using Json = nlohmann::json;

enum class Member : std::uint8_t { foreign, type, coordinates, geometry, geometries, features };

constexpr auto member_names = std::to_array<std::string_view>(
    {"", "type", "coordinates", "geometry", "geometries", "features"});

std::string_view name_of(Member member) {
  return member_names.at(static_cast<std::size_t>(member));
}

Member member_named(std::string_view name) {
  for (std::size_t i = 0; i < member_names.size(); ++i) {
    if (equal_ignoring_case(member_names[i], name)) return static_cast<Member>(i);
  }
  return Member::foreign;
}

struct ObjectType {
  std::string_view name;
  Member content;
  GeometryKind kind = GeometryKind::points;
  int position_depth = 0;
};

constexpr auto object_types = std::to_array<ObjectType>({
    {"FeatureCollection", Member::features},
    {"Feature", Member::geometry},
    {"GeometryCollection", Member::geometries},
    {"Point", Member::coordinates, GeometryKind::points, 1},
    {"MultiPoint", Member::coordinates, GeometryKind::points, 2},
    {"LineString", Member::coordinates, GeometryKind::paths, 2},
    {"MultiLineString", Member::coordinates, GeometryKind::paths, 3},
    {"Polygon", Member::coordinates, GeometryKind::areas, 3},
    {"MultiPolygon", Member::coordinates, GeometryKind::areas, 4},
});

/// An open GeoJSON object, or an open array of them.
struct Frame {
  bool is_array = false;
  TextPlace start{};
  const ObjectType* type = nullptr;
  /// The standard allows an object one of the members that hold shapes, so that member can be read
  /// before the type is known.
  Member content = Member::foreign;
  Member current = Member::foreign;
  /// "Type" stands for "type" in some files, and is a member of the user's own in others.
  bool current_is_recased = false;
  bool type_is_recased = false;
  Coordinates coordinates{};
};

/// The library's message, without its code and its own count of lines.
std::string syntax_cause(const Json::exception& error) {
  std::string_view cause = error.what();
  const std::size_t dash = cause.find(" - ");
  cause.remove_prefix(dash == std::string_view::npos ? cause.find(' ') + 1 : dash + 3);
  if (cause.starts_with("unexpected end of input")) {
    return "the JSON ends early: the file is cut short, or a bracket is missing";
  }
  return "invalid JSON: " + printable(cause, 200);
}

/// Builds the map as the text goes by, so that memory follows the geometry and not the properties.
class MapReader final : public Json::json_sax_t {
 public:
  explicit MapReader(TextSource& text) : text_(text), cursor_(text) {}

  Map read() && {
    std::istream input(&cursor_);
    try {
      while (cursor_.find_next_text()) {
        Json::sax_parse(input, this, Json::input_format_t::json, /*strict=*/false,
                        /*ignore_comments=*/true);
      }
    } catch (const Error& error) {
      const TextPlace place = fault_.value_or(cursor_.place());
      text_.refuse(place.line, fmt::format("{} (column {})", error.what(), place.column));
    }
    missing_.warn(text_, "position",
                  "with a coordinate at the limit of a float or a double, which means no data");
    outliers_.warn(text_);
    return std::move(map_);
  }

  bool null() override {
    if (in_coordinates()) {
      frames_.back().coordinates.add_unknown("null");
    } else if (expected() == Member::type) {
      return ignore_if_foreign("null");
    }
    return true;
  }

  bool number_float(double value, const std::string& /*text*/) override { return number(value); }
  bool number_integer(std::int64_t value) override { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) override { return number(static_cast<double>(value)); }
  bool boolean(bool value) override { return ignore_if_foreign(value ? "true" : "false"); }
  bool binary(Json::binary_t& /*bytes*/) override { return ignore_if_foreign("binary data"); }

  bool string(std::string& value) override {
    if (expected() != Member::type) return ignore_text_if_foreign(value);
    Frame& object = frames_.back();
    const auto is_named = [&value](const ObjectType& type) {
      return equal_ignoring_case(type.name, trimmed(value));
    };
    if (object.current_is_recased &&
        std::none_of(object_types.begin(), object_types.end(), is_named))
      return true;
    object.type = &find_named(object_types, "GeoJSON type", trimmed(value));
    object.type_is_recased = object.current_is_recased;
    return true;
  }

  bool key(std::string& name) override {
    if (foreign_depth_ > 0) return true;
    Frame& object = frames_.back();
    object.current = member_named(name);
    object.current_is_recased = name != name_of(object.current);
    if (is_foreign_after_all(object)) object.current = Member::foreign;
    if (object.current == Member::type && object.type && !object.type_is_recased)
      throw Error("\"type\" is given twice");
    if (object.current == Member::type || object.current == Member::foreign) return true;
    if (object.content != Member::foreign) {
      throw Error(fmt::format(R"(an object has both "{}" and "{}")", name_of(object.content),
                              name_of(object.current)));
    }
    object.content = object.current;
    return true;
  }

  bool start_object(std::size_t /*size*/) override {
    if (enters_foreign()) return true;
    if (expected() != Member::geometry) refuse_value("an object");
    frames_.push_back({.start = cursor_.place()});
    return true;
  }

  bool end_object() override {
    if (leaves_foreign()) return true;
    fault_ = frames_.back().start;
    finish(frames_.back());
    fault_.reset();
    frames_.pop_back();
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    if (enters_foreign()) return true;
    if (expected() == Member::coordinates) {
      frames_.back().coordinates.open_array();
    } else if (frames_.empty() || expected() == Member::features ||
               expected() == Member::geometries) {
      frames_.push_back({.is_array = true});
    } else {
      refuse_value("an array");
    }
    return true;
  }

  bool end_array() override {
    if (leaves_foreign()) return true;
    if (frames_.back().is_array) {
      frames_.pop_back();
    } else if (const std::optional<Position> position = frames_.back().coordinates.close_array()) {
      take_note_of(*position);
    }
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    // In Shift JIS or GBK, half of a character can be a backslash.
    if (text_.has_legacy_bytes() && cursor_.may_have_missed_a_quote())
      throw Error("the file's encoding is not UTF-8; save it as UTF-8");
    fault_ = cursor_.runaway_string();
    if (fault_) throw Error("invalid JSON: a quote is not closed on its line");
    if (cursor_.odd_word().empty()) throw Error(syntax_cause(error));
    throw Error(fmt::format("invalid JSON: unexpected '{}'", printable(cursor_.odd_word())));
  }

 private:
  /// What the next value is for. Any place for a GeoJSON object counts as `geometry`.
  [[nodiscard]] Member expected() const {
    if (foreign_depth_ > 0) return Member::foreign;
    if (frames_.empty() || frames_.back().is_array) return Member::geometry;
    return frames_.back().coordinates.has_x_and_y() ? Member::foreign : frames_.back().current;
  }

  [[nodiscard]] bool in_coordinates() const {
    return expected() == Member::coordinates && frames_.back().coordinates.is_open();
  }

  /// Whether a member with one of GeoJSON's names is the user's own, by what its object has so far.
  static bool is_foreign_after_all(const Frame& object) {
    if (object.current == Member::type) return object.current_is_recased && object.type != nullptr;
    if (object.current_is_recased && object.content != Member::foreign) return true;
    return object.type != nullptr && !object.type_is_recased &&
           object.type->content != object.current;
  }

  /// A member such as "Coordinates": "12N 4E" cannot be GeoJSON's, so it is the user's own.
  void disown_recased_member() {
    if (expected() == Member::foreign || frames_.empty() || in_coordinates()) return;
    Frame& object = frames_.back();
    if (!object.current_is_recased) return;
    if (object.content == object.current) object.content = Member::foreign;
    object.current = Member::foreign;
  }

  /// What is ignored costs one bit a level, so only the rest has a limit on its nesting.
  bool enters_foreign() {
    if (expected() == Member::type) disown_recased_member();
    if (expected() == Member::foreign) return ++foreign_depth_ > 0;
    if (++depth_ > text_.limits().json_nesting) {
      throw Error(fmt::format("the JSON is nested past the limit of {} levels",
                              text_.limits().json_nesting));
    }
    return false;
  }

  bool leaves_foreign() {
    const bool is_foreign = foreign_depth_ > 0;
    --(is_foreign ? foreign_depth_ : depth_);
    return is_foreign;
  }

  bool number(double value) {
    const std::string_view odd_word = cursor_.odd_word();
    if (!in_coordinates())
      return ignore_if_foreign(odd_word.empty() ? "a number" : printable(odd_word));
    if (odd_word.empty()) {
      frames_.back().coordinates.add_number(value);
    } else {
      frames_.back().coordinates.add_unknown(printable(odd_word));
    }
    return true;
  }

  bool ignore_if_foreign(std::string_view found) {
    disown_recased_member();
    if (expected() != Member::foreign) refuse_value(found);
    return true;
  }

  bool ignore_text_if_foreign(std::string_view text) {
    return expected() == Member::foreign ||
           ignore_if_foreign(fmt::format("the text \"{}\"", printable(text)));
  }

  [[noreturn]] void refuse_value(std::string_view found) const {
    std::string wanted = fmt::format("an array of {}", name_of(expected()));
    if (expected() == Member::type) wanted = "the name of a type";
    if (expected() == Member::geometry) wanted = "a GeoJSON object";
    if (in_coordinates()) wanted = "a number as a coordinate";
    throw Error(fmt::format("expected {}, found {}", wanted, found));
  }

  void take_note_of(Position position) {
    if (++positions_ > text_.limits().primitives) refuse_primitive_count(text_.limits().primitives);
    if (is_missing(position)) {
      missing_.add(cursor_.place().line);
    } else {
      outliers_.add(position, cursor_.place().line);
    }
  }

  void finish(const Frame& object) {
    const ObjectType* type = object.type;
    if (!type) throw Error("an object has no \"type\", so it is not GeoJSON");
    if (object.content != type->content) {
      throw Error(fmt::format("a {} has no \"{}\"", type->name, name_of(type->content)));
    }
    if (type->content != Member::coordinates) return;
    object.coordinates.add_to(map_, type->name, type->kind, type->position_depth);
  }

  TextSource& text_;
  JsonCursor cursor_;
  Map map_;
  std::vector<Frame> frames_;
  std::optional<TextPlace> fault_;  ///< Where an error lies, if that is behind the cursor.
  std::size_t depth_ = 0;
  std::size_t foreign_depth_ = 0;  ///< How many of the open arrays and objects are being skipped.
  std::size_t positions_ = 0;
  Skipped missing_;
  OutlierWatch outliers_;
};

}  // namespace

Map read_geojson(TextSource& text) { return MapReader(text).read(); }

Map parse_geojson(std::string_view text, std::string_view source) {
  std::istringstream input{std::string(text)};
  TextSource decoded(input, source);
  return read_geojson(decoded);
}

}  // namespace rasterbench::datasets
