#pragma once

#include <string>
#include <vector>

#include "reports/history/history.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

inline const std::string markup_name = "</script><b>x";
inline const std::string formula_name = "=1+1";

/// Six repetitions that are quiet at `seconds`, which is their median too.
inline Row steady_row(const std::string& kernel, double seconds) {
  Row row = timed_row(kernel, {seconds, seconds, seconds, seconds, seconds, 1.01 * seconds});
  row.textbook = kernel == "bresenham";
  return row;
}

inline Row failed_row(const std::string& kernel) {
  Row row = timed_row(kernel, {});
  row.check = {Status::failed, 7, "differs from the reference", "line 1 2 3 4"};
  return row;
}

inline Results results_of(std::vector<Row> rows) {
  return {.contexts = {{.cpu = "Test CPU", .commit = "abc", .controls = steady_controls()}},
          .rows = std::move(rows)};
}

/// A race, a length sweep, two thread counts and a failure, with `name` wherever users choose one.
inline Results results_named(const std::string& name) {
  std::vector<Row> rows{steady_row("bresenham", 0.004), steady_row(name, 0.002),
                        steady_row(name, 0.001), failed_row(name + " 2")};
  rows[2].threads = 2;
  rows[3].check.message = rows[3].check.primitive = name;
  for (const double length : {8.0, 64.0}) {
    for (const Row& row : {steady_row("bresenham", 0.004), steady_row(name, 0.0003 * length)}) {
      rows.push_back(row);
      rows.back().params = {{"length", length}, {name, name}};
      rows.back().pixels = static_cast<std::uint64_t>(1000 * length);
    }
  }
  for (Row& row : rows) row.workload = row.description = name;
  Results results = results_of(rows);
  results.contexts[0].cpu = results.contexts[0].command = name;
  return results;
}

/// A commit named "c0", "c1" and so on for each time of line/simd.
inline History history_of(const std::vector<double>& seconds) {
  History history;
  for (const double time : seconds) {
    history.runs.push_back(
        {"c" + std::to_string(history.runs.size()), results_of({steady_row("simd", time)})});
  }
  return history;
}

}  // namespace rasterbench::reports
