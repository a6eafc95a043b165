#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rasterbench::datasets {

/// A header must come within this many lines, blank ones aside.
inline constexpr int most_lines_above_header = 100;

/// A line as a list of columns.
struct Header {
  char separator = ',';
  std::vector<std::string> names{};   ///< As column_name() gives them.
  std::vector<std::string> labels{};  ///< As they were written.

  [[nodiscard]] bool has(std::string_view name) const;
  /// How many of the names are a shape's.
  [[nodiscard]] std::size_t known_names() const;
  /// Greater for a line that is more like a header: its known names, and then all its names.
  [[nodiscard]] std::pair<std::size_t, std::size_t> likeness() const;
};

/// In lower case, and without a unit or the marks between its words: "startx" for "Start X (m)".
std::string column_name(std::string_view label);

/// Splits `line` at `declared`, or at whichever usual separator makes it most like a header.
Header header_in(std::string_view line, std::optional<char> declared = {});

/// The separator that a line such as "sep=;" declares.
std::optional<char> declared_separator(std::string_view line);

/// The most cells that hold a number, under any usual separator.
std::size_t numeric_cells(std::string_view line);

/// Whether `line` has more numbers than a title would.
inline bool looks_like_data(std::string_view line) { return numeric_cells(line) >= 3; }

}  // namespace rasterbench::datasets
