#include "harness/selection/values.hpp"

#include <fmt/format.h>

#include <charconv>
#include <limits>

#include "rasterbench/draw.hpp"

namespace rasterbench::harness {

std::uint64_t parse_whole_number(std::string_view text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const std::from_chars_result result = std::from_chars(text.data(), end, value);
  if (result.ec != std::errc{} || result.ptr != end || value < least || value > most) {
    throw Error(fmt::format("'{}' is not a whole number from {} to {}", text, least, most));
  }
  return value;
}

std::uint64_t parse_seed(std::string_view text) {
  return parse_whole_number(text, 0, std::numeric_limits<std::uint64_t>::max());
}

int parse_threads(std::string_view text) {
  return static_cast<int>(parse_whole_number(text, 1, max_threads));
}

double parse_seconds(std::string_view text) {
  return static_cast<double>(parse_whole_number(text, 1, 1'000'000));
}

std::string parse_name(const std::string& text) {
  if (text.empty()) throw Error("the name is empty");
  return text;
}

datasets::CanvasSize parse_canvas(std::string_view text) {
  const std::size_t cross = text.find_first_of("xX");
  if (cross == std::string_view::npos) {
    throw Error(fmt::format("'{}' is not a size such as 1920x1080", text));
  }
  return {static_cast<int>(parse_whole_number(text.substr(0, cross), 1, max_canvas_side)),
          static_cast<int>(parse_whole_number(text.substr(cross + 1), 1, max_canvas_side))};
}

}  // namespace rasterbench::harness
