#pragma once

#include <string>
#include <string_view>

#include "harness/study/claims/comparisons.hpp"

// Speed ratios in plain words. Every phrase follows from a comparison's outcomes alone.
namespace rasterbench::harness {

/// Such as "1.07", "2.3" or "14".
std::string format_plain(double value);

/// What follows the kernel's name in a sentence, such as "is 2.3 to 9.2 times as fast as `other`"
/// or "ties with `other`". Besides `other` it has nine words at most.
std::string speed_phrase(const HeadToHead& comparison, std::string_view other);

/// The same for a line kernel, with its name: "Bresenham ties with run-slice".
std::string speed_clause(const HeadToHead& comparison);

/// Of one line kernel against two: "Bresenham is ... the textbook DDA, but takes ... the lrint
/// DDA".
std::string speed_clause(const HeadToHead& first, const HeadToHead& second);

/// Such as "wins".
std::string_view verb_of(Lead lead);

/// Of a sweep of lengths, such as "loses at lengths 4 to 256 and ties at length 512".
std::string length_phrase(const HeadToHead& comparison);

}  // namespace rasterbench::harness
