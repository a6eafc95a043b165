#pragma once

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>

namespace rasterbench::kernels::testing {

/// What RASTERBENCH_TEST_SEED asks for: a whole number, or "random" for a fresh one. Without it, 0.
/// Any other seed is printed, so that a failure can be replayed.
inline std::uint64_t test_seed() {
  static const std::uint64_t seed = [] {
    const char* const given = std::getenv("RASTERBENCH_TEST_SEED");
    const std::string text = given != nullptr ? given : "0";
    std::uint64_t number = 0;
    const char* const end = text.data() + text.size();
    if (text == "random") {
      number = std::random_device()();
    } else if (const auto [last, error] = std::from_chars(text.data(), end, number);
               last != end || error != std::errc()) {
      throw std::invalid_argument("RASTERBENCH_TEST_SEED is '" + text +
                                  "', but must be a whole number or 'random'");
    }
    if (number != 0) std::cout << "RASTERBENCH_TEST_SEED=" << number << '\n' << std::flush;
    return number;
  }();
  return seed;
}

}  // namespace rasterbench::kernels::testing
