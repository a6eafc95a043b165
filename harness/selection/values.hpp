#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "datasets/model/canvas_size.hpp"

// The values of options and sweeps. Each parser throws Error.
namespace rasterbench::harness {

/// Decimal digits only.
std::uint64_t parse_whole_number(std::string_view text, std::uint64_t least, std::uint64_t most);
std::uint64_t parse_seed(std::string_view text);
int parse_threads(std::string_view text);
double parse_seconds(std::string_view text);
/// Any text but none.
std::string parse_name(const std::string& text);
/// "WxH".
datasets::CanvasSize parse_canvas(std::string_view text);

}  // namespace rasterbench::harness
