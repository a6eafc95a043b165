#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "reports/claims/rule.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// A kernel that a claim is about was not timed, because it failed the pixel check.
class MissingTimes : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One kernel against another in every race of their family.
class Comparison {
 public:
  /// Throws MissingTimes unless there is such a race, and both have times in each.
  Comparison(std::span<const reports::Row> rows, std::string_view family, std::string_view kernel,
             std::string_view other);

  [[nodiscard]] const std::string& other() const { return other_; }

  /// For each race, whether it shows the kernel to be faster.
  [[nodiscard]] std::vector<reports::Support> cases() const;

  /// Such as "0.61x (0.60-0.62, length 4) to 1.20x (1.18-1.23, length 512) as fast as dda", with
  /// the lengths at which the two trade places.
  [[nodiscard]] std::string describe() const;

  /// The least and the greatest speedup, and where the two trade places.
  void add_figures(std::vector<reports::ClaimFigure>& figures) const;

 private:
  struct Outcome {
    std::string setting;
    reports::Estimate speedup;
  };

  std::string kernel_;
  std::string other_;
  std::vector<Outcome> outcomes_;  ///< Least speedup first.
  std::vector<double> crossover_lengths_;
};

}  // namespace rasterbench::harness
