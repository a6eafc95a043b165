#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "datasets/model/workload.hpp"
#include "harness/implementations/implementation.hpp"
#include "harness/selection/inputs.hpp"
#include "harness/selection/selection.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// All that it takes to make a workload, as plain data. A row of results records the same fields.
/// The workload itself is made only when its turn comes, so that only one is in memory.
struct Recipe {
  /// A built-in workload's or an input's. With a swept size it is the series', such as "lines".
  std::string name{};
  std::string family{};
  datasets::CanvasSize canvas{};
  std::uint64_t seed = datasets::default_seed;
  reports::Params params{};  ///< The values that sweeps gave it.
  std::optional<InputFile> input{};

  /// The bytes that follow each row of the canvas.
  [[nodiscard]] std::size_t padding() const;
  /// Whether each pass starts with the canvas and the batch out of the caches.
  [[nodiscard]] bool is_cold() const;

  friend bool operator==(const Recipe&, const Recipe&) = default;
};

datasets::Workload make_workload(const Recipe& recipe, Inputs& inputs);

/// The selected workloads, before any sweep. Input files are read here, so that a bad one stops a
/// run at its start. Throws Error.
std::vector<Recipe> select_recipes(const Selection& selection,
                                   std::span<const Implementation> implementations, Inputs& inputs);

}  // namespace rasterbench::harness
