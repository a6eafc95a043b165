#pragma once

#include <array>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "harness/study/trace/steps.hpp"
#include "harness/study/trace/subject.hpp"

namespace rasterbench::harness {

/// What the one or two kernels of a trace did at a pixel.
struct GridMark {
  std::array<bool, 2> written_by{};
  /// Each kernel's steps onto the pixel. A pixel that only symmetry writes has none.
  std::array<std::vector<TraceStep>, 2> steps{};

  [[nodiscard]] bool on_path() const { return !steps[0].empty() || !steps[1].empty(); }
};

struct GridMarks {
  std::map<std::pair<int, int>, GridMark> pixels{};  ///< By x and y.
  kernels::Rect box{};

  [[nodiscard]] bool has_mirrors() const;
};

/// Nothing if the pixels span more than `largest_side`, in which case the trace is cut short.
std::optional<GridMarks> grid_marks(const TraceSubject& subject, int largest_side);

}  // namespace rasterbench::harness
