#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "harness/study/trace/numbers.hpp"
#include "harness/study/trace/rows.hpp"
#include "harness/study/trace/views.hpp"
#include "reports/views/terminal_table.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// How many lines of the table are held back to find the columns' widths.
constexpr std::size_t lines_at_once = 4096;

std::string set_up_text(const TraceStep& step) {
  std::vector<std::string> values;
  values.reserve(step.set_up.size());
  for (const SetUpValue& each : step.set_up) {
    values.push_back(each.name + " = " + short_number(each.value));
  }
  return fmt::format("{}", fmt::join(values, ", "));
}

std::string k_text(const TraceStep& step) {
  return step.is_start() ? "start" : std::to_string(step.k);
}

std::string pixel_text(Point pixel) { return fmt::format("({}, {})", pixel.x, pixel.y); }

std::string position_text(Position position) {
  return fmt::format("({}, {})", short_coordinate(position.x), short_coordinate(position.y));
}

std::string reason_text(const TraceStep& step) {
  if (step.decision) return full_number(*step.decision);
  return step.position ? position_text(*step.position) : "";
}

/// What a step by hand would have in place of the kernel's. Empty if they look the same.
std::string exact_text(const TraceStep& step) {
  if (!step.exact) return {};
  const std::string position = position_text(step.exact->position);
  if (step.has_drifted())
    return fmt::format("round-off: exactly {}, which gives {}", position,
                       pixel_text(step.exact->pixel));
  const bool is_tie = position.find(".5,") != std::string::npos || position.ends_with(".5)");
  return is_tie && position != reason_text(step) ? "exactly " + position : "";
}

/// Unlike reports::format_table it never shortens a cell, and takes any number of lines.
class StepTable {
 public:
  StepTable(const TraceSubject& subject, const TraceOutput& output)
      : subject_(&subject), output_(&output) {}

  void add(const TraceRow& row) {
    if (rows_++ == 0) write_introduction(row);
    if (row.differs && differences_++ == 0) first_difference_ = difference_text(row);
    for (std::size_t side = 0; side < subject_->kernels.size(); ++side) {
      if (row.steps.at(side) && row.steps.at(side)->position) rounds_.at(side) = true;
      if (row.steps.at(side) && row.steps.at(side)->has_drifted()) ++drifts_.at(side);
    }
    if (row.differs || !output_->only_differences) lines_.push_back(line_of(row));
    if (lines_.size() == lines_at_once) flush();
  }

  void finish() {
    flush();
    if (subject_->compares()) output_->write(verdict());
    output_->write(round_off_notes() + trace_grid(*subject_, *output_));
  }

 private:
  struct TableLine {
    std::vector<std::string> cells{};  ///< k, the reason and the pixel, for each kernel.
    std::string remark{};
    std::string_view ansi{};
  };
  static constexpr std::size_t cells_a_kernel = 3;

  void write_introduction(const TraceRow& starts) const {
    std::string text = paint({subject_->scene_line(), reports::ansi_bold}) + "\n";
    for (std::size_t side = 0; side < subject_->kernels.size(); ++side) {
      const kernels::Kernel& kernel = *subject_->kernels[side];
      text += fmt::format("\n{}: {}\n  {}\n", kernel.name, kernel.description,
                          set_up_text(*starts.steps.at(side)));
      for (const std::string& remark : starts.steps.at(side)->remarks) text += "  " + remark + "\n";
    }
    output_->write(text);
  }

  TableLine line_of(const TraceRow& row) const {
    TableLine line;
    std::vector<std::string> remarks;
    bool is_marked = row.differs;
    if (row.differs) remarks.emplace_back("differ");
    for (std::size_t side = 0; side < subject_->kernels.size(); ++side) {
      if (const TraceStep* step = row.steps.at(side)) {
        line.cells.insert(line.cells.end(),
                          {k_text(*step), reason_text(*step), pixel_text(step->pixel)});
        if (!step->is_start() && !step->set_up.empty()) remarks.push_back(set_up_text(*step));
        if (const std::string exact = exact_text(*step); !exact.empty())
          remarks.push_back(owner_of(side) + exact);
        is_marked = is_marked || step->has_drifted();
      }
      line.cells.resize((side + 1) * cells_a_kernel);
    }
    line.remark = fmt::format("{}{}", is_marked ? "<- " : "", fmt::join(remarks, "; "));
    if (is_marked) line.ansi = reports::ansi_yellow;
    return line;
  }

  /// Says whose a remark is, if there are two kernels.
  std::string owner_of(std::size_t side) const {
    return subject_->compares() ? fmt::format("{}: ", subject_->kernels[side]->name) : "";
  }

  std::string round_off_notes() const {
    std::string text;
    for (std::size_t side = 0; side < subject_->kernels.size(); ++side) {
      if (drifts_.at(side) == 0) continue;
      text +=
          "\n" +
          reports::wrap_note(
              fmt::format(
                  "Round-off moves {} of {} from where working by hand puts {}. Floating point "
                  "holds most fractions only nearly, and a small error can change how one rounds.",
                  reports::format_count(drifts_.at(side), "pixel"), subject_->kernels[side]->name,
                  drifts_.at(side) == 1 ? "it" : "them"),
              "");
    }
    return text;
  }

  TableLine heading() const {
    TableLine line{.ansi = reports::ansi_bold};
    for (std::size_t side = 0; side < subject_->kernels.size(); ++side) {
      line.cells.insert(line.cells.end(),
                        {"k", rounds_.at(side) ? "unrounded" : "decision", "pixel"});
    }
    return line;
  }

  void flush() {
    if (lines_.empty()) return;
    const bool first = widths_.empty();
    if (first) lines_.insert(lines_.begin(), heading());
    widths_.resize(lines_.front().cells.size());
    for (const TableLine& line : lines_) {
      for (std::size_t i = 0; i < widths_.size(); ++i) {
        widths_[i] = std::max(widths_[i], line.cells[i].size());
      }
    }
    std::string text = first ? "\n" + kernel_names() : "";
    for (const TableLine& line : lines_) text += laid_out(line);
    lines_.clear();
    output_->write(text);
  }

  std::string kernel_names() const {
    if (!subject_->compares()) return {};
    return fmt::format("  {:{}}  |  {}\n", subject_->kernels[0]->name,
                       widths_[0] + widths_[1] + widths_[2] + 4, subject_->kernels[1]->name);
  }

  std::string laid_out(const TableLine& line) const {
    std::string text;
    for (std::size_t i = 0; i < line.cells.size(); ++i) {
      const std::size_t column = i % cells_a_kernel;
      const bool is_number = column == 0 || (column == 1 && !rounds_.at(i / cells_a_kernel));
      const std::string padding(widths_[i] - line.cells[i].size(), ' ');
      text += i == cells_a_kernel ? "  |  " : "  ";
      text += is_number ? padding + line.cells[i] : line.cells[i] + padding;
    }
    text += "  " + line.remark;
    text.erase(text.find_last_not_of(' ') + 1);
    return paint({text, line.ansi}) + "\n";
  }

  static std::string difference_text(const TraceRow& row) {
    const TraceStep& step = *(row.steps[0] ? row.steps[0] : row.steps[1]);
    return step.is_start() ? "the start" : fmt::format("k = {}", step.k);
  }

  std::string verdict() const {
    if (differences_ == 0) return "\nThe kernels agree on every pixel.\n";
    return fmt::format("\nThe kernels part at {}, and differ on {} of {}.\n", first_difference_,
                       reports::format_count(differences_), reports::format_count(rows_, "row"));
  }

  std::string paint(const reports::Cell& cell) const {
    return reports::paint(cell, output_->style);
  }

  const TraceSubject* subject_;
  const TraceOutput* output_;
  std::vector<TableLine> lines_;
  std::vector<std::size_t> widths_;
  std::array<bool, 2> rounds_{};  ///< The kernel rounds a position, and has no decision value.
  std::array<std::uint64_t, 2> drifts_{};
  std::uint64_t rows_ = 0;
  std::uint64_t differences_ = 0;
  std::string first_difference_;
};

}  // namespace

void write_trace_table(const TraceSubject& subject, const TraceOutput& output) {
  StepTable table(subject, output);
  for_each_row(subject, [&table](const TraceRow& row) { table.add(row); });
  table.finish();
}

}  // namespace rasterbench::harness
