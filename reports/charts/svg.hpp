#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// What the kinds of chart share.
namespace rasterbench::reports {

/// Narrow enough to be read on a phone, or in one column of a paper.
inline constexpr double chart_width = 460;
inline constexpr double chart_font_size = 13;

inline constexpr std::string_view chart_ink = "#1b1f24";
inline constexpr std::string_view chart_rule = "#d5dae0";

enum class Anchor : std::uint8_t { start, middle, end };

/// `y` is the middle of the line of text.
std::string svg_text(double x, double y, std::string_view text, Anchor anchor = Anchor::start,
                     std::string_view attributes = {});

std::string svg_path(std::string_view path, std::string_view stroke,
                     std::string_view attributes = {});

std::string svg_file(double width, double height, std::string_view about, std::string_view body);

/// A generous guess, as the reader's font is not known.
double text_width(std::string_view text, double font_size = chart_font_size);

std::string_view style_colour(std::size_t style);

/// A whole number in full, and any other to three digits.
std::string format_value(double value);

/// As short as a round value can be written.
std::string tick_text(double tick);

/// Round values, evenly spaced from 0, of which the last is at least `most`.
std::vector<double> linear_ticks(double most);

}  // namespace rasterbench::reports
