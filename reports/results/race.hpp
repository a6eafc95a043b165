#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reports/results/results.hpp"
#include "reports/statistics/race_times.hpp"

namespace rasterbench::reports {

/// What every view derives from a race's times.
struct Figures {
  Estimate seconds{};  ///< For one pass. See race_times.hpp.
  /// The textbook kernel's `seconds` over these. Absent when that has no time in the race.
  std::optional<Estimate> speedup{};
};

/// A row's speed at a time for one pass, or at each end of an interval.
double megapixels_per_second(const Row& row, double seconds);
Estimate megapixels_per_second(const Row& row, const Estimate& seconds);
/// Absent without pixels.
std::optional<Estimate> nanoseconds_per_pixel(const Row& row, const Estimate& seconds);
/// Absent without primitives.
std::optional<double> nanoseconds_per_primitive(const Row& row, double seconds);

struct Entry {
  Row row{};
  std::optional<Figures> figures{};  ///< Absent for a row without times.
};

/// How many times as fast as `other` an entry is. Both have figures, and are of one race.
RatioEstimate paired_speedup(const Entry& entry, const Entry& other);

/// The rows of one race, ranked. They drew the same thing on the same machine: one family,
/// workload, canvas, seed, set of params, pixel format and context.
struct Standings {
  /// Never empty. Ranked rows come first, then unranked ones, each fastest first; then rows without
  /// times.
  std::vector<Entry> entries{};

  /// A row to read the fields from that the whole race shares.
  [[nodiscard]] const Row& shared() const { return entries.front().row; }
  /// False if every primitive misses the canvas. The times then say nothing of drawing.
  [[nodiscard]] bool has_pixels() const { return shared().pixels > 0; }
  /// The fastest ranked entry. Null if there is none, or the race has no pixels.
  [[nodiscard]] const Entry* winner() const;
  /// The timed entry that speedups refer to, or null.
  [[nodiscard]] const Entry* textbook() const;
};

/// The races in the order of their first rows.
std::vector<Standings> group_into_races(std::span<const Row> rows);

}  // namespace rasterbench::reports
