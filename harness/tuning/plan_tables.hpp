#pragma once

#include <string>
#include <vector>

#include "kernels/planner/plan.hpp"
#include "reports/views/terminal_table.hpp"

// What `--explain` and `regret` both print.
namespace rasterbench::harness {

class PlanTable {
 public:
  /// The first `text_columns` hold words, and the others figures.
  PlanTable(const std::vector<std::string>& headings, std::size_t text_columns) {
    for (const std::string& heading : headings) {
      columns_.push_back(reports::headed_column(
          heading, columns_.size() < text_columns ? reports::Align::left : reports::Align::right));
    }
  }

  void add(const std::vector<std::string>& row) {
    for (std::size_t i = 0; i < row.size(); ++i) columns_[i].cells.push_back({row[i]});
  }

  [[nodiscard]] std::string text(reports::TerminalStyle style) const {
    return reports::format_table(columns_, style, 140);
  }

 private:
  std::vector<reports::Column> columns_;
};

/// Such as "blocks, 4 balanced bands, 2 threads".
std::string describe_plan(const kernels::Plan& plan);

/// What the reader must know of where the costs come from. Mostly empty.
std::string costs_note(const kernels::Costs& costs);

}  // namespace rasterbench::harness
