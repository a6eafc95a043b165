#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reports/results/results.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {

/// What every view derives from a row's times.
struct Figures {
  /// Over the textbook kernel; see `paired_speedup`. Absent when that has no time in the race.
  std::optional<Estimate> speedup{};
  double quiet_seconds = 0;
  /// The median. Its interval covers only this run: the machine may be slower the next minute.
  Estimate median_seconds{};
};

/// A row's speed at a time for one pass, or at each end of an interval.
double megapixels_per_second(const Row& row, double seconds);
Estimate megapixels_per_second(const Row& row, const Estimate& seconds);
/// Absent without primitives.
std::optional<double> nanoseconds_per_primitive(const Row& row, double seconds);

/// How many times as fast as `other` a row is, by `quiet_paired_ratio` over the rounds that timed
/// both. They must have times, and be of one race.
Estimate paired_speedup(const Row& row, const Row& other);

struct Entry {
  Row row{};
  std::optional<Figures> figures{};  ///< Absent for a row without times.
};

/// The rows of one race, ranked. They drew the same thing on the same machine: one family,
/// workload, canvas, seed, set of params, pixel format and context.
struct Standings {
  /// Never empty. Ranked rows come first, then unranked ones, each fastest first by its
  /// speedup or, without one, its quiet time; then rows without times.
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
