#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace rasterbench::reports {

/// `text` as one line that cannot steer a terminal: control characters, direction overrides and
/// bytes that are not UTF-8 are spelled out, as in "\x1b".
std::string printable(std::string_view text);

/// The terminal columns that printable text takes.
std::size_t display_width(std::string_view text);

/// Printable text, with "..." in place of its middle when it takes more than `columns`.
std::string shorten(std::string_view text, std::size_t columns);

/// Each line of `text`, made printable, after `indent`. An empty line stays empty.
std::string indented(std::string_view text, std::string_view indent);

/// Such as "1,950,000".
std::string format_count(std::uint64_t count);

/// Such as "1 pixel" or "1,200 pixels".
std::string format_count(std::uint64_t count, std::string_view noun);

/// Such as "a, b and c".
std::string format_list(std::span<const std::string> words);

/// A measurement to at least three significant digits, such as "0.0123", "45.6" or "7,890".
std::string format_figure(double value);

/// A ratio, such as "0.85×" or "12.3×".
std::string format_times(double ratio);

}  // namespace rasterbench::reports
