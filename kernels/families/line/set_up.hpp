#pragma once

#include <cstdint>
#include <string_view>

#include "kernels/core/observer.hpp"
#include "rasterbench/primitives.hpp"

namespace rasterbench::kernels {

inline constexpr std::string_view swapped_axes =
    "The line is steep, so the axes are swapped: y moves by 1 at every step.";

/// The values with which every line algorithm begins.
inline void note_deltas(const Line& line, Observer& observer) {
  observer.set_up("dx", static_cast<long double>(std::int64_t{line.to.x} - line.from.x));
  observer.set_up("dy", static_cast<long double>(std::int64_t{line.to.y} - line.from.y));
}

}  // namespace rasterbench::kernels
