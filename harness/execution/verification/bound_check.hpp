#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "harness/execution/verification/job.hpp"
#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

inline constexpr std::string_view outside_message = "wrote outside the canvas";

struct BrokenBound {
  std::size_t primitive = 0;  ///< The first that breaks it.
  std::string message{};
};

/// Draws the primitives apart. Every pixel that the case sets must have the primitive's colour
/// and lie within LoadedImplementation::bound of one of the reference's, and the other way round.
/// In a family with a Tolerance, the pixels must satisfy its judge instead. If all is well, those
/// pixels have been set in `composed`, in the batch's order.
std::optional<BrokenBound> check_bound(const Job& job, const LoadedCase& the_case,
                                       const CanvasView& composed);

/// Holds the reference's own pixels to the family's Tolerance, if it has one.
std::optional<BrokenBound> check_reference(const Job& job);

}  // namespace rasterbench::harness
