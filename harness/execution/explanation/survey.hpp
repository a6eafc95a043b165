#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "harness/execution/explanation/sheets.hpp"

namespace rasterbench::harness {

/// Shapes that differ from the reference in the same way.
struct Tally {
  std::size_t count = 0;
  std::size_t smallest = 0;      ///< An index into the batch.
  ShapeDifference difference{};  ///< That one's.
};

/// How a case draws a job's shapes, each by itself.
struct Survey {
  std::size_t examined = 0;  ///< Fewer than the batch has, if they took too long.
  std::size_t undrawn = 0;
  int farthest = 0;
  std::optional<std::size_t> right{};  ///< A shape that has pixels, and the reference's.
  /// By whether they are clipped, and then by their kinds.
  std::map<std::pair<bool, Kinds>, Tally> differing{};
};

/// Stops after `most_calls` of the case, each of which may take as long as copying the canvas.
/// Throws KernelFailure.
Survey survey_shapes(const Job& job, const LoadedCase& the_case, std::size_t most_calls);

}  // namespace rasterbench::harness
