#pragma once

#include <cstdint>

namespace rasterbench::harness {

/// The program's exit statuses.
enum class Exit : std::uint8_t {
  success = 0,
  failure = 1,    ///< Wrong pixels, or a regression.
  bad_input = 2,  ///< What any exception out of a command becomes.
};

}  // namespace rasterbench::harness
