#pragma once

#include <cstdint>
#include <string>

#include "harness/execution/explanation/specimen.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// Whether to look at a few thousand shapes, or at as many as a second or so allows.
enum class Effort : std::uint8_t { brief, full };

/// How a case's pixels differ from the reference's, shape by shape, and the smallest shape that
/// shows it. Empty for a family whose shapes cannot be drawn apart, and for a case that will not.
reports::Departure explain_pixels(const Job& job, const LoadedCase& the_case, Effort effort);

/// The same for one shape, in sentences.
std::string explain_shape(const SpecimenMaker& maker, const Specimen& specimen);

/// Whether the family's shapes mean anything on a blank canvas.
bool can_explain(const kernels::Family& family);

}  // namespace rasterbench::harness
