#pragma once

#include <array>
#include <functional>

#include "harness/study/trace/steps.hpp"
#include "harness/study/trace/subject.hpp"

namespace rasterbench::harness {

/// The steps that a subject's kernels take at the same place along the shape.
struct TraceRow {
  /// Null for a kernel that is absent, or waits while the other takes an extra step.
  std::array<const TraceStep*, 2> steps{};
  /// The two kernels now stand on different pixels.
  bool differs = false;
};

/// Visits the rows in order, the starts first, in constant memory however long the shape.
void for_each_row(const TraceSubject& subject, const std::function<void(const TraceRow&)>& visit);

}  // namespace rasterbench::harness
