#pragma once

#include <string>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// A header, then a line for each row of `results` in race order, with the report's figures
/// to nine digits. A failed row has empty figures.
std::string format_csv(const Results& results);

/// Such as "line/simd/lines-64/rgba32/1920x1080/seed:1/avx2/threads:1". A sweep's values follow the
/// seed, as "length:64". Trackers know a benchmark by this name, so its form must never change.
std::string benchmark_name(const Row& row);

// Trackers take a missing time for zero, so these leave out failed rows, and races without pixels.
// Where several machines ran one benchmark, each name ends in "/machine:N".

/// Google Benchmark's JSON, with repetitions and aggregates, for its compare.py. Counts are user
/// counters.
std::string format_gbench(const Results& results);

/// For github-action-benchmark's `customBiggerIsBetter`, in Mpixel/s.
std::string format_github_action(const Results& results);

/// For its `customSmallerIsBetter`: each counted row's instructions and weighted cost. Throws
/// FileError if there is none.
std::string format_github_action_counts(const Results& results);

/// Bencher Metric Format: the latency of one pass in nanoseconds, and a measure for each count.
std::string format_bencher(const Results& results);

}  // namespace rasterbench::reports
