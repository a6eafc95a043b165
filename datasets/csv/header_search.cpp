#include "datasets/csv/header_search.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "datasets/csv/cells.hpp"
#include "datasets/csv/layouts.hpp"
#include "datasets/text/ascii.hpp"
#include "datasets/text/printable.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {
namespace {

/// A line that may be the header, with the lines that a quoted cell of it runs on.
struct Candidate {
  std::string text{};
  std::size_t line = 0;
  Header header{};
  std::size_t further_lines = 0;
};

bool has_odd_quotes(std::string_view text) {
  return std::count(text.begin(), text.end(), '"') % 2 == 1;
}

/// A title may leave a quote open too. So the further lines are only looked at, and they count only
/// if they make the line more like a header.
Candidate candidate_at(std::string text, LineReader& lines, std::optional<char> declared) {
  Candidate alone{.line = lines.number(), .header = header_in(text, declared)};
  alone.text = text;
  if (is_complete(alone.header) || !has_odd_quotes(text)) return alone;
  for (std::size_t ahead = 0; ahead + 1 < most_lines_in_row; ++ahead) {
    const std::optional<std::string_view> next = lines.peek(ahead);
    if (!next) break;
    text.append(1, ' ').append(*next);
    if (!has_odd_quotes(*next)) continue;
    Header header = header_in(text, declared);
    if (header.likeness() <= alone.header.likeness()) break;
    return {std::move(text), alone.line, std::move(header), ahead + 1};
  }
  return alone;
}

bool ends_the_titles(std::string_view line) {
  return !line.starts_with("# ") && looks_like_data(line);
}

/// Notes above a table may well name x and y, as in "Origin,x,y". So a header gives way to one of
/// rank 0 that comes before any long row of numbers.
bool is_only_a_note(const Candidate& candidate, LineReader& lines, std::optional<char> declared) {
  if (has_first_rank(candidate.header)) return false;
  for (std::size_t ahead = 0; ahead < most_lines_above_header; ++ahead) {
    const std::optional<std::string_view> next = lines.peek(candidate.further_lines + ahead);
    if (!next) break;
    if (has_first_rank(header_in(*next, declared))) return true;
    if (ends_the_titles(*next)) break;
  }
  return false;
}

/// Whether a word of `label` is an axis, as in "pos_x" or "centreY", or is a slip such as "yl".
bool hints_at_axis(std::string_view label) {
  std::vector<std::string> words(1);
  for (std::size_t i = 0; i < label.size(); ++i) {
    const char letter = lower_case(label[i]);
    const bool starts_word =
        i > 0 && letter != label[i] && lower_case(label[i - 1]) == label[i - 1];
    if (!is_letter(letter) || starts_word) words.emplace_back();
    if (is_letter(letter)) words.back() += letter;
  }
  return std::any_of(words.begin(), words.end(), [&words](const std::string& word) {
    const bool is_slip = words.size() == 1 && word.size() == 2 && word.find_first_of("xy") < 2;
    return is_slip || (word != "r" && is_shape_column(word));
  });
}

/// The fewest columns that would complete a layout of which `header` has at least two.
std::vector<std::string> fewest_missing(const Header& header, std::optional<Layout::Shape> shape) {
  std::vector<std::string> fewest;
  for (const Layout& layout : layouts()) {
    std::vector<std::string> missing = layout.missing_from(header);
    if (layout.shape != shape.value_or(layout.shape) || missing.size() + 2 > layout.names.size())
      continue;
    if (fewest.empty() || missing.size() < fewest.size()) fewest = std::move(missing);
  }
  return fewest;
}

std::string why_no_header(const Candidate& nearest) {
  const Header& header = nearest.header;
  if (nearest.text.empty() || numeric_cells(nearest.text) == header.likeness().second) {
    return fmt::format(
        "the header is missing; add a first line that names the columns, as {}, with color if "
        "there is one",
        expected_columns);
  }
  constexpr std::size_t longest_header = 400;
  std::string message = fmt::format("'{}' is not a header with the columns {}",
                                    printable(nearest.text, longest_header), expected_columns);
  if (header.labels.size() <= 1 && is_complete(header_in(nearest.text, ' ')))
    return message + "; separate the cells with commas, semicolons or tabs, and not with spaces";
  constexpr std::size_t most_shown = 12;
  std::vector<std::string> near;
  for (std::size_t i = 0; i < header.labels.size() && near.size() < most_shown; ++i) {
    if (is_shape_column(header.names[i]) || hints_at_axis(header.labels[i]))
      near.push_back("'" + printable(header.labels[i]) + "'");
  }
  if (!near.empty()) message += fmt::format("; these nearly match: {}", fmt::join(near, ", "));
  if (const auto missing = fewest_missing(header, std::nullopt); !missing.empty())
    message += fmt::format("; it lacks {}", fmt::join(missing, " and "));
  return message;
}

}  // namespace

Header find_header(LineReader& lines, std::size_t& line) {
  std::optional<char> declared;
  // For the message if there is no header. A title has fewer cells than the header, and the rows
  // under it have no more.
  Candidate nearest{.line = 1};
  for (int above = 0; above <= most_lines_above_header; ++above) {
    const std::optional<std::string_view> text = next_filled_line(lines, line);
    if (!text) break;
    const bool is_data = ends_the_titles(*text);
    const std::optional<char> separator = declared_separator(*text);
    Candidate candidate = candidate_at(std::string(*text), lines, declared);
    if (is_complete(candidate.header) && !is_only_a_note(candidate, lines, declared)) {
      for (std::size_t i = 0; i < candidate.further_lines; ++i) lines.next();
      return std::move(candidate.header);
    }
    if (is_data) break;
    const bool may_be_row =
        candidate.header.known_names() == 0 && numeric_cells(candidate.text) > 0;
    if (separator) {
      declared = separator;
    } else if (nearest.text.empty() ||
               (!may_be_row && candidate.header.likeness() > nearest.header.likeness())) {
      nearest = std::move(candidate);
    }
  }
  line = nearest.line;
  throw Error(why_no_header(nearest));
}

std::optional<std::string> missing_segment_column(const Header& header) {
  const std::vector<std::string> missing = fewest_missing(header, Layout::Shape::segment);
  return missing.size() == 1 ? std::optional(missing.front()) : std::nullopt;
}

}  // namespace rasterbench::datasets
