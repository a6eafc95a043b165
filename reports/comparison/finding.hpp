#pragma once

#include <cstdint>
#include <string_view>

namespace rasterbench::reports {

/// What became of a benchmark in the new build, the worst first.
enum class Finding : std::uint8_t {
  wrong_pixels,
  crashed,
  hung,
  lost,        ///< The base runs it, and the new build cannot.
  unverified,  ///< Its pixels were never checked.
  pixels_changed,
  slower,
  inconclusive,
  missing,         ///< Stored results lack it, which may only mean another selection.
  accepted,        ///< It changed as a line of --accept says.
  not_comparable,  ///< The workload changed, or a build has no time or count to offer.
  added,
  faster,
  same,
};

/// Such as "wrong-pixels". Finding::added is "new".
std::string_view to_string(Finding finding);

}  // namespace rasterbench::reports
