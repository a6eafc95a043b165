#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {

/// What became of a benchmark in the new build, the worst first.
enum class Finding : std::uint8_t {
  wrong_pixels,
  crashed,
  hung,
  lost,        ///< The base runs it, and the new build cannot.
  unverified,  ///< Time ran out before its pixels were checked.
  slower,
  inconclusive,
  missing,         ///< Stored results lack it, which may only mean another selection.
  not_comparable,  ///< The workload changed, or the base has no time to offer.
  added,
  faster,
  same,
};

/// Such as "wrong-pixels". Finding::added is "new".
std::string_view to_string(Finding finding);

/// One benchmark in two builds.
struct Change {
  Row benchmark{};  ///< Only the fields that identify a row count.
  Finding finding = Finding::inconclusive;
  std::string note{};
  std::optional<Estimate> ratio{};  ///< The new time over the base's.
  std::vector<double> base_seconds{};
  std::vector<double> new_seconds{};
};

struct Tolerance {
  double threshold = 0.05;  ///< The share by which a time may grow.
  bool strict = false;      ///< Whatever might hide a slowdown fails too.

  [[nodiscard]] bool fails(Finding finding) const;
};

struct Comparison {
  std::string base_name{};
  std::string new_name{};
  bool paired = false;
  Tolerance tolerance{};
  std::vector<std::string> warnings{};
  std::vector<Change> changes{};

  [[nodiscard]] bool compared_times() const;
  /// A strict comparison of stored results must compare some time. A gate need not: a base that is
  /// broken or lacks the kernel must not block the change that mends it.
  [[nodiscard]] bool fails_for_lack_of_times() const {
    return tolerance.strict && !paired && !compared_times();
  }
  [[nodiscard]] bool passed() const;
};

/// `slower` when the whole interval lies past the threshold. Once it rules that out: `same`, unless
/// the estimate is better by more than the threshold, which is `faster` if the interval is below 1.
/// Anything else is `inconclusive`, as is an interval of less than the default confidence.
Finding judge_ratio(const Estimate& ratio, double threshold);

/// Settles `change` if the rows' checks or hashes forbid comparing their times, and says whether it
/// did. `base` is null for a benchmark that only the new build has.
bool settle_by_checks(Change& change, const Row* base, const Row& next);

/// A warning for each part of the setup that differs.
std::vector<std::string> context_warnings(const Context& base, const Context& next);

/// The unpaired comparison of two stored results, leaving out references and limits unless they
/// failed. Each interval allows for what the controls show of the machine. Throws Error if no
/// benchmark is in both, or one is stored twice.
Comparison compare_results(const Results& base, const Results& next, Tolerance tolerance);

}  // namespace rasterbench::reports
