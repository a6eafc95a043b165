#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/comparison/count_change.hpp"
#include "reports/comparison/finding.hpp"
#include "reports/results/results.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {

/// One benchmark in two builds.
struct Change {
  Row benchmark{};  ///< Only the fields that identify a row count.
  Finding finding = Finding::inconclusive;
  std::string note{};
  std::optional<Estimate> ratio{};  ///< The new time over the base's.
  std::vector<double> base_seconds{};
  std::vector<double> new_seconds{};
  std::optional<CountChange> counts{};
};

/// What a comparison goes by.
enum class Basis : std::uint8_t {
  times,  ///< Stored results add their counts, where both have some.
  counts,
};

struct Tolerance {
  double threshold = 0.05;        ///< The share by which a time may grow.
  double count_threshold = 0.01;  ///< The same for counts.
  bool strict = false;            ///< Whatever might hide a slowdown fails too.

  [[nodiscard]] bool fails(Finding finding) const;
};

struct Comparison {
  std::string base_name{};
  std::string new_name{};
  bool paired = false;  ///< It is a gate's.
  Basis basis = Basis::times;
  Tolerance tolerance{};
  std::vector<std::string> warnings{};
  std::vector<Change> changes{};

  [[nodiscard]] bool compared_times() const;
  [[nodiscard]] bool compared_counts() const;
  [[nodiscard]] bool compared_its_basis() const {
    return basis == Basis::counts ? compared_counts() : compared_times();
  }
  /// A strict comparison of stored results must compare something. A gate need not: a base that is
  /// broken or lacks the kernel must not block the change that mends it.
  [[nodiscard]] bool fails_for_comparing_nothing() const {
    return tolerance.strict && !paired && !compared_its_basis();
  }
  [[nodiscard]] bool passed() const;
};

/// `slower` when the whole interval lies past the threshold. Once it rules that out: `same`, unless
/// the estimate is better by more than the threshold, which is `faster` if the interval is below 1.
/// Anything else is `inconclusive`, as is an interval of less than the default confidence.
Finding judge_ratio(const Estimate& ratio, double threshold);

/// Settles `change` if the rows' checks or hashes forbid comparing their costs, and says whether it
/// did. `base` is null for a benchmark that only the new build has.
bool settle_by_checks(Change& change, const Row* base, const Row& next);

/// Gives `change` the verdict of the two rows' counts, unless its times have a worse one.
void settle_by_counts(Change& change, const Row& base, const Row& next, double threshold);

/// A warning for each part of the setup that differs, and that matters on this basis.
std::vector<std::string> context_warnings(const Context& base, const Context& next, Basis basis);

}  // namespace rasterbench::reports
