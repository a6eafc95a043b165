#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reports/comparison/accept_file.hpp"
#include "reports/comparison/count_change.hpp"
#include "reports/comparison/finding.hpp"
#include "reports/comparison/picture_change.hpp"
#include "reports/results/results.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::reports {

/// One benchmark in two builds.
struct Change {
  Row benchmark{};                          ///< Only the fields that identify a row count.
  Finding finding = Finding::inconclusive;  ///< Of its check and its cost.
  std::string note{};
  std::optional<Estimate> ratio{};  ///< The new time over the base's.
  std::vector<double> base_seconds{};
  std::vector<double> new_seconds{};
  std::optional<CountChange> counts{};
  /// Judged beside the cost, so that accepting one change never hides the other.
  std::optional<PictureChange> picture{};

  [[nodiscard]] bool picture_changed() const { return picture && picture->has_changed(); }
  /// The worse of `finding` and the picture's.
  [[nodiscard]] Finding verdict() const;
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
  std::vector<AcceptLine> accepted{};

  [[nodiscard]] bool fails(Finding finding) const;
  /// The line that excuses the most slowdown of this benchmark, or null.
  [[nodiscard]] const AcceptLine* accepted_slowdown(const Row& benchmark) const;
};

struct Comparison {
  std::string base_name{};
  std::string new_name{};
  bool paired = false;  ///< It is a gate's.
  Basis basis = Basis::times;
  Tolerance tolerance{};
  std::vector<std::string> warnings{};
  std::vector<Change> changes{};
  std::string new_build{};         ///< The hash of the new side's file, for AcceptLine::build.
  std::filesystem::path folder{};  ///< Where the files of changed pictures are.

  [[nodiscard]] bool compared_times() const;
  [[nodiscard]] bool compared_counts() const;
  [[nodiscard]] bool compared_its_basis() const {
    return basis == Basis::counts ? compared_counts() : compared_times();
  }
  /// Only if strict, since a base that is broken must not block the change that mends it.
  [[nodiscard]] bool fails_for_comparing_nothing() const {
    return tolerance.strict && !compared_its_basis();
  }
  [[nodiscard]] bool passed() const;
};

/// `slower` when the whole interval lies past the threshold. Once it rules that out: `same`, unless
/// the estimate is better by more than the threshold, which is `faster` if the interval is below 1.
/// Anything else is `inconclusive`, as is an interval of less than the default confidence.
Finding judge_ratio(const Estimate& ratio, double threshold);

/// The same for `change.ratio`, under the lines that accept a slowdown or set a threshold.
Finding judge_ratio(const Change& change, const Tolerance& tolerance);

/// Why a check failed, in one line.
std::string failure_text(const Check& check);

/// Settles `change` if the rows' checks or workloads forbid comparing their pictures, and says
/// whether it did. `base` is null for a benchmark that only the new build has.
bool settle_by_checks(Change& change, const Row* base, const Row& next);

/// See compare_pictures.
void judge_pictures(Change& change, std::span<const Check> base, std::span<const Check> next,
                    const Tolerance& tolerance);

bool accepts_picture(const AcceptLine& line, const Change& change);

/// Settles `change` if there is no drawing to time or count, and says whether it did.
bool settle_if_empty(Change& change, const Row& base, const Row& next);

/// Gives `change` the verdict of the two rows' counts, unless its times have a worse one.
void settle_by_counts(Change& change, const Row& base, const Row& next, const Tolerance& tolerance);

/// A warning for each part of the setup that differs, and that matters on this basis.
std::vector<std::string> context_warnings(const Context& base, const Context& next, Basis basis);

}  // namespace rasterbench::reports
