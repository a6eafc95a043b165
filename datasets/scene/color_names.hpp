#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "rasterbench/color.hpp"

namespace rasterbench::datasets {

/// From 0xRRGGBBAA.
constexpr Color color_from_bits(std::uint32_t bits) {
  const auto byte = [bits](unsigned shift) { return static_cast<std::uint8_t>(bits >> shift); };
  return {byte(24), byte(16), byte(8), byte(0)};
}

/// The colour that CSS calls `name`, which is in lower case.
std::optional<Color> css_color(std::string_view name);

}  // namespace rasterbench::datasets
