#include "harness/study/claims/study.hpp"

#include <array>

#include "harness/study/claims/comparisons.hpp"
#include "kernels/core/registry.hpp"

namespace rasterbench::harness {
namespace {

constexpr auto all_experiments = std::to_array<Experiment>({
    {"bresenham-faster", "Bresenham is faster than DDA", try_bresenham_faster},
    {"dda-faster-than-direct", "DDA is faster than evaluating y = mx + b",
     try_dda_faster_than_direct},
    {"rounding-is-the-cost", "DDA's cost is its floating-point additions and its rounding",
     try_rounding_is_the_cost},
    {"midpoint-faster", "The midpoint line is more efficient than DDA", try_midpoint_faster},
    {"dda-drifts", "DDA accumulates round-off and Bresenham does not", try_dda_drifts},
    {"drift-by-slope",
     "DDA's error is worst near slope 1, or else at very steep and shallow slopes",
     try_drift_by_slope},
    {"dda-vertical", "DDA cannot draw vertical lines", try_dda_vertical},
    {"dda-memory", "DDA needs more memory", try_dda_memory},
    {"no-duplicates", "Neither DDA nor Bresenham plots a pixel twice", try_no_duplicates},
    {"bresenham-smoother", "Bresenham's lines are smoother and more accurate",
     try_bresenham_smoother},
    {"even-density", "A good line is equally dense at every angle", try_even_density},
    {"dda-circles", "DDA cannot draw circles, or only less accurately", try_dda_circles},
    {"span-fill", "Filling by spans needs far less stack than filling by pixels", try_span_fill},
    {"fill-connectivity", "A 4-connected fill misses what an 8-connected one reaches",
     try_fill_connectivity},
    {"boundary-stops-early",
     "The recursive boundary fill stops at pixels that already have the fill colour",
     try_boundary_stops_early},
});

}  // namespace

const kernels::Kernel& registered_kernel(std::string_view family, std::string_view name) {
  return kernels::find_kernel(kernels::find_family(family), name);
}

std::span<const Experiment> experiments() { return all_experiments; }

reports::Claim judge(const Experiment& experiment, const Evidence& evidence) {
  reports::Claim claim;
  try {
    claim = experiment.run(evidence);
  } catch (const MissingTimes& missing) {
    claim.answer = claim.summary = missing.what();
  }
  claim.id = experiment.id;
  claim.statement = experiment.statement;
  return claim;
}

}  // namespace rasterbench::harness
