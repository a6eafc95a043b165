#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "kernels/core/decimal_text.hpp"

namespace rasterbench::datasets {

using kernels::decimal_saturation;

struct FlooredDecimal {
  /// Exact while its magnitude is below `decimal_saturation`.
  std::int64_t floor = 0;
  bool is_whole = true;
};

/// Reads a number such as "12", "+.5" or "-1.25e3", or gives nothing for other text. It works on
/// the digits, because a double would round 0.99999999999999999999 into the next pixel.
std::optional<FlooredDecimal> floor_decimal(std::string_view text);
FlooredDecimal floor_decimal(const kernels::DecimalText& number);

/// Throws the Error for a `value`, written as `text`, that lies outside its range. `advice`
/// ends the message, unless only the sign is wrong.
[[noreturn]] void refuse_range(std::string_view what, std::string_view text, std::int64_t value,
                               std::int64_t lowest, std::int64_t highest,
                               std::string_view advice = "");

}  // namespace rasterbench::datasets
