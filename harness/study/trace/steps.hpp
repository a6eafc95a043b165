#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "kernels/core/kernel.hpp"

namespace rasterbench::harness {

struct SetUpValue {
  std::string name;
  long double value = 0;
};

struct Position {
  double x = 0;
  double y = 0;
};

/// A step as exact arithmetic takes it, with the kernel's own way of rounding.
struct ExactStep {
  Position position{};
  Point pixel{};
};

/// A pixel of a kernel's path, and what the kernel noted on its way there.
struct TraceStep {
  /// Counted as textbooks do: step 0 is the one that p0 chooses, and the start is -1.
  std::int64_t k = -1;
  Point pixel{};
  std::optional<long double> decision{};
  std::optional<Position> position{};  ///< Before rounding.
  std::optional<ExactStep> exact{};    ///< Of a line that rounds.
  /// Worked out since the previous step: the start has most, and a new region its own.
  std::vector<SetUpValue> set_up{};
  std::vector<std::string> remarks{};  ///< About the set-up.
  /// The writes that symmetry adds, even where they coincide.
  std::vector<Point> mirrors{};

  [[nodiscard]] bool is_start() const { return k < 0; }
  /// Round-off has moved the pixel.
  [[nodiscard]] bool has_drifted() const { return exact && exact->pixel != pixel; }
};

/// Runs the loop of a kernel that has Kernel::trace on a batch of one, in constant memory.
void for_each_step(const kernels::Kernel& kernel, const kernels::Batch& primitive,
                   const std::function<void(const TraceStep&)>& visit);

/// Every pixel that the kernel writes, in order and as often as it writes it.
std::vector<Point> written_pixels(const kernels::Kernel& kernel, const kernels::Batch& primitive);

}  // namespace rasterbench::harness
