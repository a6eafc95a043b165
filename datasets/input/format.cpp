#include "datasets/input/format.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "datasets/csv/layouts.hpp"
#include "datasets/mesh/obj.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/lines.hpp"

namespace rasterbench::datasets {
namespace {

constexpr std::size_t judged_bytes = 32768;

constexpr auto extensions = std::to_array<std::pair<std::string_view, InputFormat>>({
    {".scene", InputFormat::scene},
    {".csv", InputFormat::csv},
    {".tsv", InputFormat::csv},
    {".geojson", InputFormat::geojson},
    {".json", InputFormat::geojson},
    {".obj", InputFormat::obj},
});

std::optional<InputFormat> format_by_extension(std::string_view name) {
  const std::string_view found = name.substr(std::min(name.rfind('.'), name.size()));
  for (const auto& [extension, format] : extensions) {
    if (equal_ignoring_case(found, extension)) return format;
  }
  return std::nullopt;
}

/// A table's title may start with a bracket too.
bool starts_json(std::string_view line) {
  if (line.starts_with('[')) {
    line = trimmed(line.substr(1));
    return line.empty() || line.find_first_of("{[]") == 0;
  }
  return line.find_first_of("{\x1E") == 0 || line.starts_with("/*");
}

}  // namespace

std::vector<std::string_view> telling_lines(std::string_view head) {
  std::vector<std::string_view> lines;
  while (!head.empty() && std::ssize(lines) <= most_lines_above_header) {
    const std::size_t end = std::min(head.find_first_of("\r\n"), head.size());
    const std::string_view line = trimmed(head.substr(0, end));
    head.remove_prefix(std::min(end + 1, head.size()));
    const bool is_comment = line.starts_with('#') && !is_complete(header_in(line));
    if (!line.empty() && !is_comment && !is_code_fence(line)) lines.push_back(line);
  }
  return lines;
}

InputFormat detect_format(std::string_view head, std::string_view name) {
  const std::optional<InputFormat> named = format_by_extension(name);
  const std::string plain = with_plain_forms(head.substr(0, judged_bytes));
  const std::vector<std::string_view> lines = telling_lines(plain);
  const auto first = std::find_if(lines.begin(), lines.end(), [](std::string_view line) {
    return !line.starts_with("//") && !line.starts_with('#');
  });
  if (first != lines.end() && starts_json(*first)) return InputFormat::geojson;

  bool has_vertex = false;
  bool has_command = false;
  bool is_table = false;
  for (const std::string_view line : lines) {
    const Header header = header_in(line);
    // A mesh's names are free text, as in "g a,x,y".
    const bool is_in_mesh = has_vertex || named == InputFormat::obj;
    if (is_obj_vertex(line)) {
      has_vertex = true;
    } else if (is_scene_command(line)) {
      // In a .csv file, "Canvas 640 480" may yet be the title above a header.
      if (named != InputFormat::csv) return InputFormat::scene;
      has_command = true;
    } else if (!line.starts_with('#') && (is_in_mesh ? has_first_rank : is_complete)(header)) {
      return InputFormat::csv;
    } else if (!starts_as_scene_command(line)) {
      is_table |= header.known_names() > 1 || numeric_cells(line) > 1 || declared_separator(line);
    }
  }
  if (has_vertex) return InputFormat::obj;
  if (has_command && !is_table) return InputFormat::scene;
  return named.value_or(is_table ? InputFormat::csv : InputFormat::scene);
}

}  // namespace rasterbench::datasets
