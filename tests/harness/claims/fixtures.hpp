#pragma once

#include <algorithm>

#include "harness/implementations/registry.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/study.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {

using reports::Claim;
using reports::ClaimVerdict;

inline std::ptrdiff_t count_words(const std::string& text) {
  return std::count(text.begin(), text.end(), ' ') + 1;
}

/// Every claim that a test tries is held to the limit on its answer's length.
inline Claim judged(std::string_view id, const Evidence& evidence = {}) {
  for (const Experiment& experiment : experiments()) {
    if (experiment.id != id) continue;
    Claim claim = judge(experiment, evidence);
    EXPECT_THAT(count_words(claim.answer), testing::AllOf(testing::Gt(4), testing::Le(35)))
        << claim.answer;
    return claim;
  }
  throw std::invalid_argument("no such claim");
}

/// Of a claim or an explanation.
double figure_of(const auto& claim, std::string_view name) {
  for (const reports::ClaimFigure& figure : claim.figures) {
    if (figure.name == name) return figure.value;
  }
  throw std::invalid_argument("no such figure");
}

/// A kernel's made-up time on a race's workload.
using MadeUpTime = std::function<double(const std::string& kernel, const Recipe&)>;

/// A row for each case that the claims would time, with ±1% of noise.
inline std::vector<Row> made_up_rows(const MadeUpTime& time) {
  static const std::vector<Implementation> registry = Registry().all();
  static const Races plan = claims_races(registry);
  std::vector<Row> rows;
  for (const Race& race : plan) {
    for (const Case& the_case : race.cases) {
      Row& row = rows.emplace_back(blank_row(race, the_case));
      row.check.status = Status::exact;
      row.pixels = 2'000'000;
      row.primitives = static_cast<std::uint64_t>(2e6 / (length_of(row).value_or(64) + 1));
      const std::string& kernel = row.kernel;
      for (std::size_t round = 0; round < 15; ++round) {
        const auto wobble = static_cast<double>((round + kernel.size()) % 3);
        row.seconds.push_back(time(kernel, race.recipe) * (0.99 + 0.01 * wobble));
      }
    }
  }
  return rows;
}

/// Every DDA takes `factor` times as long as the other kernels.
inline MadeUpTime ddas_slower_by(double factor) {
  return [factor](const std::string& kernel, const Recipe&) {
    return kernel.starts_with("dda") ? factor : 1;
  };
}

}  // namespace rasterbench::harness
