#pragma once

#include <functional>
#include <span>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "harness/selection/recipe.hpp"

namespace rasterbench::harness {

/// The cases on one workload in one pixel format, as plain data.
struct Race {
  Recipe recipe{};
  PixelFormat format = PixelFormat::rgba32;
  std::vector<Case> cases{};
};

using Races = std::vector<Race>;

/// Drops the other cases, and the races that this leaves empty.
void keep_cases(Races& races, const std::function<bool(const Race&, const Case&)>& is_kept);

/// The case's row, with all that is known before the workload is made.
reports::Row blank_row(const Race& race, const Case& the_case);

/// A case with its row, which each task adds to. The race must outlive it.
struct CaseRow {
  const Race* race = nullptr;
  const Case* the_case = nullptr;
  reports::Row row{};
  double reference_seconds = 0;  ///< What the reference took, once the case has been verified.
};

/// With blank rows.
std::vector<CaseRow> case_rows(std::span<const Race> races);
std::vector<reports::Row> rows_of(std::span<const CaseRow> entries);

}  // namespace rasterbench::harness
