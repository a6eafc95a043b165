#include "datasets/csv/header.hpp"

#include <algorithm>

#include "datasets/csv/cells.hpp"
#include "datasets/csv/layouts.hpp"
#include "datasets/text/ascii.hpp"

namespace rasterbench::datasets {
namespace {

constexpr std::string_view usual_separators = ",;\t|";

/// A point or a hyphen counts only between letters, because x.1 is how R and pandas name a second
/// column x.
bool parts_words(std::string_view label, std::size_t index) {
  const char mark = label[index];
  if (mark != '.' && mark != '-') return is_blank(mark) || mark == '_';
  return index > 0 && index + 1 < label.size() && is_letter(label[index - 1]) &&
         is_letter(label[index + 1]);
}

}  // namespace

bool Header::has(std::string_view name) const {
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::size_t Header::known_names() const {
  return static_cast<std::size_t>(std::count_if(names.begin(), names.end(), is_shape_column));
}

std::pair<std::size_t, std::size_t> Header::likeness() const {
  const auto unnamed = static_cast<std::size_t>(std::count(labels.begin(), labels.end(), ""));
  return {known_names(), labels.size() - unnamed};
}

std::string column_name(std::string_view label) {
  label = label.substr(0, label.find_first_of("(["));
  std::string name;
  for (std::size_t i = 0; i < label.size(); ++i) {
    if (!parts_words(label, i)) name += lower_case(label[i]);
  }
  return name == "colour" ? "color" : name;
}

Header header_in(std::string_view line, std::optional<char> declared) {
  // NumPy writes its header as a comment.
  if (line.starts_with("# ")) line.remove_prefix(2);
  const std::string plain = with_plain_forms(line);
  Header best;
  Cells cells;
  for (const char separator : declared ? std::string_view(&*declared, 1) : usual_separators) {
    if (split_cells(plain, separator, cells) != Quoting::closed) continue;
    Header header{.separator = separator, .labels = {cells.begin(), cells.end()}};
    for (const std::string_view cell : cells) header.names.push_back(column_name(cell));
    if (header.likeness() > best.likeness()) best = std::move(header);
  }
  // Where no separator fits the quotes, the line is one cell.
  if (best.labels.empty()) return {.names = {""}, .labels = {plain}};
  return best;
}

std::optional<char> declared_separator(std::string_view line) {
  if (line.size() == 7 && line.starts_with('"')) line = line.substr(1, 5);
  if (line.size() != 5 || !equal_ignoring_case(line.substr(0, 4), "sep=")) return std::nullopt;
  return line.back();
}

std::size_t numeric_cells(std::string_view line) {
  const auto is_numeric = [](std::string_view cell) {
    return std::any_of(cell.begin(), cell.end(), is_digit) &&
           cell.find_first_not_of("0123456789+-.,eE") == std::string_view::npos;
  };
  std::ptrdiff_t most = 0;
  Cells cells;
  for (const char separator : usual_separators) {
    split_cells(line, separator, cells);
    most = std::max(most, std::count_if(cells.begin(), cells.end(), is_numeric));
  }
  return static_cast<std::size_t>(most);
}

}  // namespace rasterbench::datasets
