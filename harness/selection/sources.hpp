#pragma once

#include <functional>
#include <string>
#include <vector>

#include <optional>
#include "datasets/model/scene.hpp"
#include "datasets/model/workload.hpp"
#include "harness/selection/selection.hpp"
#include "kernels/core/kernel.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// A workload that is generated when its turn comes, so that only one is in memory.
struct Source {
  std::string name{};
  const kernels::Family* family = nullptr;
  datasets::CanvasSize canvas{};
  std::function<datasets::Workload()> make{};
  std::uint64_t seed = datasets::default_seed;
  reports::Params params{};  ///< The values that a sweep gave it.

  /// Whether both stand for one workload.
  [[nodiscard]] bool is_same(const Source& other) const {
    return name == other.name && family == other.family && canvas == other.canvas &&
           seed == other.seed && params == other.params;
  }
};

/// The selected workloads. Input files are read here, so that a bad one stops a run at its start.
/// Throws Error.
std::vector<Source> select_sources(const Selection& selection);

/// An input file's picture on `canvas`, or else on its own. Warns of what misses the canvas.
datasets::Scene read_scene_on(const std::string& path, std::optional<datasets::CanvasSize> canvas);

/// A workload for each family in `scene`. One that reads the canvas gets as its backdrop the other
/// families' primitives that come before its own last.
std::vector<datasets::Workload> split_by_family(const datasets::Scene& scene,
                                                const std::string& name);

}  // namespace rasterbench::harness
