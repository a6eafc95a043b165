#include <fmt/format.h>

#include <algorithm>

#include "harness/study/trace/marks.hpp"
#include "harness/study/trace/views.hpp"
#include "reports/views/terminal_table.hpp"

namespace rasterbench::harness {
namespace {

constexpr int largest_grid_side = 45;

reports::Cell grid_symbol(const GridMarks& marks, int x, int y, bool compares) {
  const auto found = marks.pixels.find({x, y});
  if (found == marks.pixels.end()) return {".", reports::ansi_dim};
  const GridMark& mark = found->second;
  if (compares && mark.written_by[0] != mark.written_by[1]) {
    return {mark.written_by[0] ? "A" : "B", reports::ansi_yellow};
  }
  return mark.on_path() ? reports::Cell{"#", reports::ansi_bold} : reports::Cell{"o"};
}

std::size_t widest_label(int first, int last) {
  return std::max(std::to_string(first).size(), std::to_string(last).size());
}

/// Each label ends above its column. Where they would touch, only some columns get one.
std::string column_labels(const kernels::Rect& box, std::size_t margin, std::size_t cell) {
  const std::size_t room = widest_label(box.left, box.right - 1) + 1;
  const int every = room <= cell ? 1 : 5 * static_cast<int>((room + 5 * cell - 1) / (5 * cell));
  std::string line;
  std::size_t end = margin;
  for (int x = box.left; x < box.right; ++x) {
    end += cell;
    if (x % every == 0) line += fmt::format("{:>{}}", x, end - line.size());
  }
  return line + "\n";
}

std::string grid_legend(const TraceSubject& subject, const GridMarks& marks, bool y_up) {
  std::string legend = subject.compares()
                           ? fmt::format("# both, A only {}, B only {}", subject.kernels[0]->name,
                                         subject.kernels[1]->name)
                           : "# traced";
  if (marks.has_mirrors()) legend += ", o mirrored";
  return fmt::format("\n  {}; y grows {}\n", legend, y_up ? "upward" : "downward");
}

}  // namespace

std::string trace_grid(const TraceSubject& subject, const TraceOutput& output) {
  const std::optional<GridMarks> marks = grid_marks(subject, largest_grid_side);
  if (!marks) return {};
  const kernels::Rect box = marks->box;
  const std::size_t margin = 2 + widest_label(box.top, box.bottom - 1);
  const std::size_t labelled_cell = widest_label(box.left, box.right - 1) + 1;
  const bool roomy =
      margin + labelled_cell * static_cast<std::size_t>(box.width()) <= reports::page_columns;
  const std::size_t cell = roomy ? labelled_cell : 2;

  const std::string labels = column_labels(box, margin, cell);
  std::string text = output.y_up ? "\n" : "\n" + labels;
  for (int row = 0; row < box.height(); ++row) {
    const int y = output.y_up ? box.bottom - 1 - row : box.top + row;
    text += fmt::format("{:>{}}", y, margin);
    for (int x = box.left; x < box.right; ++x) {
      text.append(cell - 1, ' ');
      text += reports::paint(grid_symbol(*marks, x, y, subject.compares()), output.style);
    }
    text += '\n';
  }
  if (output.y_up) text += labels;
  return text + grid_legend(subject, *marks, output.y_up);
}

}  // namespace rasterbench::harness
