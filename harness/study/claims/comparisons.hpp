#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "reports/claims/rule.hpp"
#include "reports/results/race.hpp"

namespace rasterbench::harness {

/// A kernel that a claim is about was not timed, because it failed the pixel check.
class MissingTimes : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws MissingTimes unless the kernel has times in the race.
const reports::Entry& timed_entry_of(const reports::Standings& race, std::string_view kernel);

enum class Lead : std::uint8_t { ahead, behind, tie, unclear };

struct RaceOutcome {
  std::string setting{};  ///< Such as "length 4", or the workload's name outside a sweep.
  double length = 0;      ///< In a sweep of lengths.
  reports::Estimate speedup{};

  /// By the rule for ties that every report uses. A verdict asks for more: see `shows_faster`.
  [[nodiscard]] Lead lead() const;
};

/// One kernel against another in every race of their family.
class HeadToHead {
 public:
  /// Throws MissingTimes unless there is such a race, and both have times in each.
  HeadToHead(std::span<const reports::Row> rows, std::string_view family, std::string_view kernel,
             std::string_view other);

  [[nodiscard]] const std::string& kernel() const { return kernel_; }
  [[nodiscard]] const std::string& other() const { return other_; }

  /// Least speedup first.
  [[nodiscard]] const std::vector<RaceOutcome>& outcomes() const { return outcomes_; }
  [[nodiscard]] std::vector<RaceOutcome> outcomes_where(Lead lead) const;
  [[nodiscard]] bool is_ever(Lead lead) const { return !outcomes_where(lead).empty(); }
  [[nodiscard]] bool is_always(Lead lead) const {
    return outcomes_where(lead).size() == outcomes_.size();
  }
  /// The geometric mean.
  [[nodiscard]] double mean_speedup() const;

  /// For each race, whether it shows the kernel to be faster.
  [[nodiscard]] std::vector<reports::Support> cases() const;

  /// Such as "0.61x (0.60-0.62, length 4) to 1.20x (1.18-1.23, length 512) as fast as dda", with
  /// the lengths at which the two trade places.
  [[nodiscard]] std::string describe() const;

  /// The least and the greatest speedup, and where the two trade places.
  void add_figures(std::vector<reports::ClaimFigure>& figures) const;

 private:
  std::string kernel_;
  std::string other_;
  std::vector<RaceOutcome> outcomes_;
  std::vector<double> crossover_lengths_;
};

/// A line kernel against each of `dda_kernels`, so the first is with the textbook's.
std::vector<HeadToHead> compare_with_ddas(std::span<const reports::Row> rows,
                                          std::string_view kernel);

/// The one after the first in which the kernel fares worst.
const HeadToHead& closest_after_first(std::span<const HeadToHead> comparisons);

}  // namespace rasterbench::harness
