#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// A moment is a count of seconds since 1970 began, in UTC.
namespace rasterbench::reports {

/// Such as "2026-01-31T09:05:00Z".
std::string format_date(std::int64_t moment);

/// Reads "2026-01-31", then optionally "T09:05" or " 09:05:00.25", then optionally "Z" or an offset
/// such as "+01:00" or " -0800". Without one it is UTC. Nothing for other text or no such day.
std::optional<std::int64_t> parse_date(std::string_view text);

}  // namespace rasterbench::reports
