#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "reports/history/trends.hpp"

namespace rasterbench::reports {

enum class EventKind : std::uint8_t {
  failure,  ///< The benchmark began to fail.
  picture,
  count_step,
  time_step,
  suspect,  ///< See Trend::suspect.
};

/// Something that happened to one benchmark, between two commits at which it was measured.
struct Event {
  EventKind kind = EventKind::failure;
  std::size_t benchmark = 0;  ///< An index into Trends::benchmarks.
  // Indices into Trends::commits.
  std::optional<std::size_t> before{};  ///< Absent if it failed from the start.
  std::size_t after = 0;
  Sighting sighting{};  ///< The row that shows it. Of a failure, the latest.
  /// It has become known with the newest commit. Of a failure, that commit still fails.
  bool is_current = false;
  Circumstances circumstances{};
  double time_ratio = 1;                ///< Of a time step or a suspect.
  std::optional<CountChange> counts{};  ///< Of a count step.

  [[nodiscard]] bool is_timed() const {
    return kind == EventKind::time_step || kind == EventKind::suspect;
  }
  [[nodiscard]] bool is_slowdown() const;
  /// Whether `history check` fails for it.
  [[nodiscard]] bool fails_check() const;
};

/// In the order of the benchmarks.
std::vector<Event> find_events(const Trends& all);

}  // namespace rasterbench::reports
