#pragma once

#include <string>

namespace rasterbench::harness {

/// For programs. Decision values are whole numbers or quarters, and keep every digit.
std::string full_number(long double value);

/// For people: as full_number for a quarter, and otherwise six significant digits.
std::string short_number(long double value);

/// Four decimals at most, unless that would show a tie where there is none.
std::string short_coordinate(double value);

}  // namespace rasterbench::harness
