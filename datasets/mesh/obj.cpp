#include "datasets/mesh/obj.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "datasets/geo/outliers.hpp"
#include "datasets/mesh/edges.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/decimal.hpp"
#include "datasets/text/lines.hpp"
#include "datasets/text/missing.hpp"
#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

/// They say how a mesh is shaded or grouped, and change no edge.
constexpr auto ignored_statements = std::to_array<std::string_view>(
    {"vt", "vn", "vp", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap", "maplib", "lod", "bevel",
     "c_interp", "d_interp", "shadow_obj", "trace_obj"});

/// Removes the first word of `text`. It is empty if there is none.
std::string_view take_word(std::string_view& text) {
  text = trimmed(text);
  const std::string_view word(text.begin(), std::find_if(text.begin(), text.end(), is_blank));
  text.remove_prefix(word.size());
  return word;
}

/// Some exporters write their locale's decimal comma. None groups thousands.
std::optional<double> obj_number(std::string_view word) {
  if (const auto number = kernels::scan_decimal(word)) return real_value(*number);
  std::string pointed(word);
  std::ranges::replace(pointed, ',', '.');
  const auto number = kernels::scan_decimal(pointed);
  return number ? std::optional(real_value(*number)) : std::nullopt;
}

/// Not a number if it is missing.
double take_coordinate(std::string_view& words) {
  const std::string_view word = take_word(words);
  if (word.empty()) throw Error("too few values; expected: v X Y Z");
  const std::optional<double> value = obj_number(word);
  if (value ? is_no_data(*value) : is_missing_word(word)) return NAN;
  if (value && std::isfinite(*value)) return *value;
  throw Error(fmt::format("coordinate '{}' is not a finite number", printable(word)));
}

bool is_missing_vertex(Position vertex) { return std::isnan(vertex.x) || std::isnan(vertex.y); }

class MeshReader {
 public:
  MeshReader(TextSource& text, Color color) : text_(text), lines_(text), color_(color) {}

  Sketch read() && {
    try {
      while (const std::optional<std::string_view> statement = next_statement())
        read_statement(*statement);
    } catch (const Error& error) {
      text_.refuse(line_, error.what());
    }
    require_awaited_vertices();
    remove_repeated_edges(mesh_);
    remove_missing_vertices();
    if (mesh_.edges.empty()) {
      text_.refuse(1, "there is no face or polyline with coordinates, so nothing to draw");
    }
    unknown_.warn(text_, "statement",
                  fmt::format("of a kind that is not read, such as '{}'", first_unknown_));
    warn_of_outliers();
    return std::move(mesh_);
  }

 private:
  /// Without its comment. A backslash at the end of a line continues it.
  std::optional<std::string_view> next_statement() {
    line_ = lines_.number() + 1;
    joined_.clear();
    while (const std::optional<std::string_view> line = lines_.next()) {
      const std::string_view code = trimmed(line->substr(0, line->find('#')));
      const bool continues = code.ends_with('\\');
      if (!continues && joined_.empty()) return code;
      require_line_length(joined_.size() + code.size(), text_.limits().line_bytes);
      joined_.append(code.substr(0, code.size() - (continues ? 1 : 0))).append(1, ' ');
      if (!continues) break;
    }
    return joined_.empty() ? std::nullopt : std::optional<std::string_view>(joined_);
  }

  void read_statement(std::string_view words) {
    if (!is_ascii(words)) words = plain_ = with_plain_forms(words);
    const std::string_view keyword = take_word(words);
    const auto is = [keyword](std::string_view name) { return equal_ignoring_case(keyword, name); };
    if (is("v")) {
      read_vertex(words);
    } else if (is("f") || is("fo") || is("l")) {
      read_outline(words, /*closes=*/!is("l"));
    } else if (is("p")) {
      while (const std::optional<std::uint32_t> point = take_vertex(words))
        add_edge(*point, *point);
    } else if (!keyword.empty() && !is_code_fence(keyword) &&
               std::none_of(ignored_statements.begin(), ignored_statements.end(), is)) {
      if (unknown_.count() == 0) first_unknown_ = printable(keyword);
      unknown_.add(line_);
    }
  }

  /// What follows x and y plays no part: z, and perhaps a weight or a colour.
  void read_vertex(std::string_view words) {
    count_one();
    const double x = take_coordinate(words);
    mesh_.vertices.push_back({x, take_coordinate(words)});
    vertex_lines_.push_back(static_cast<std::uint32_t>(line_));
  }

  // Some exporters write a lone edge as a face of two vertices.
  void read_outline(std::string_view words, bool closes) {
    const std::optional<std::uint32_t> first = take_vertex(words);
    if (!first || trimmed(words).empty())
      throw Error(fmt::format("a {} has too few vertices", closes ? "face" : "polyline"));
    std::uint32_t last = *first;
    const auto go_to = [&](std::uint32_t next) {
      if (next != last) add_edge(last, next);
      last = next;
    };
    while (const std::optional<std::uint32_t> next = take_vertex(words)) go_to(*next);
    if (closes) go_to(*first);
  }

  /// The index, from 0, that a word such as 7, -1, 7/2 or 7//3 gives.
  std::optional<std::uint32_t> take_vertex(std::string_view& words) {
    const std::string_view word = take_word(words);
    if (word.empty()) return std::nullopt;
    count_one();
    const std::optional<FlooredDecimal> number = floor_decimal(word.substr(0, word.find('/')));
    if (!number || !number->is_whole || number->floor == 0) {
      throw Error(fmt::format(
          "'{}' is not a vertex index: they count from 1, or back from the last vertex as -1",
          printable(word)));
    }
    const std::int64_t so_far = std::ssize(mesh_.vertices);
    if (number->floor < -so_far) {
      throw Error(fmt::format("vertex index {} is before the first vertex: there are {} so far",
                              printable(word), so_far));
    }
    if (number->floor > std::max(so_far, awaited_.empty() ? 0 : awaited_.back().index))
      awaited_.push_back({number->floor, line_});
    return static_cast<std::uint32_t>(number->floor + (number->floor < 0 ? so_far : -1));
  }

  void add_edge(std::uint32_t from, std::uint32_t to) { mesh_.edges.push_back({from, to, color_}); }

  void count_one() {
    if (++count_ > text_.limits().primitives) refuse_primitive_count(text_.limits().primitives);
  }

  void require_awaited_vertices() const {
    for (const auto& [index, line] : awaited_) {
      if (index <= std::ssize(mesh_.vertices)) continue;
      text_.refuse(line, fmt::format("vertex index {} is past the last vertex: there are {}", index,
                                     mesh_.vertices.size()));
    }
  }

  void remove_missing_vertices() {
    Skipped skipped;
    std::erase_if(mesh_.edges, [&](const Sketch::Edge& edge) {
      const std::uint32_t end = is_missing_vertex(mesh_.vertices[edge.from]) ? edge.from : edge.to;
      if (!is_missing_vertex(mesh_.vertices[end])) return false;
      skipped.add(vertex_lines_[end]);
      return true;
    });
    skipped.warn(text_, "edge", "to a vertex with missing coordinates");
  }

  void warn_of_outliers() {
    std::vector<bool> is_used(mesh_.vertices.size());
    for (const Sketch::Edge& edge : mesh_.edges) is_used[edge.from] = is_used[edge.to] = true;
    OutlierWatch outliers;
    for (std::size_t i = 0; i < is_used.size(); ++i) {
      if (is_used[i]) outliers.add(mesh_.vertices[i], vertex_lines_[i]);
    }
    outliers.warn(text_);
  }

  /// An index that came before its vertex, which the format allows.
  struct Awaited {
    std::int64_t index;
    std::size_t line;
  };

  TextSource& text_;
  LineReader lines_;
  Color color_;
  Sketch mesh_;
  std::vector<std::uint32_t> vertex_lines_;
  std::vector<Awaited> awaited_;  ///< Only each that is higher than all before it.
  std::size_t count_ = 0;         ///< Vertices, and each use of one.
  std::size_t line_ = 0;          ///< Where the statement in hand starts.
  Skipped unknown_;
  std::string first_unknown_;
  std::string joined_;
  std::string plain_;
};

}  // namespace

Sketch read_obj(TextSource& text, Color color) { return MeshReader(text, color).read(); }

bool is_obj_vertex(std::string_view line) {
  return equal_ignoring_case(take_word(line), "v") && obj_number(take_word(line)) &&
         obj_number(take_word(line));
}

}  // namespace rasterbench::datasets
