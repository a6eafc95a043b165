#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/model/read_options.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "harness/selection/name_filter.hpp"
#include "harness/selection/sweep.hpp"
#include "rasterbench/canvas.hpp"
#include "rasterbench/isa.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// What the user asked for. An empty list leaves the choice to the suite.
struct Selection {
  std::optional<std::string> suite{};
  NameFilter workloads{};
  NameFilter kernels{};               ///< Over "family/name".
  std::vector<std::string> inputs{};  ///< Files, in place of the built-in workloads.
  datasets::ReadOptions reading{};    ///< Of each of the inputs.
  std::vector<PixelFormat> formats{};
  std::vector<Isa> isas{};
  std::vector<int> threads{};
  std::vector<datasets::CanvasSize> canvases{};
  std::vector<std::uint64_t> seeds{};
  std::vector<Sweep> sweeps{};
  std::vector<std::string> plugins{};  ///< Files.
  bool without_peers = false;
  bool counts = false;        ///< Gives the cases their countable twins.
  bool needs_counts = false;  ///< Refuses a selection that has nothing to count.
  std::optional<reports::Shard> shard{};
  bool warns_of_inputs = true;  ///< Shows the inputs' warnings.
};

struct Case;
struct Race;

struct Suite {
  std::string_view name;
  std::string_view description;
  datasets::Tier last_tier = datasets::Tier::standard;
  std::vector<PixelFormat> formats{PixelFormat::gray8, PixelFormat::rgba32};
  datasets::CanvasSize canvas = datasets::default_canvas;
  bool every_isa = false;
  /// Null where it has every case.
  bool (*has_case)(const Race& race, const Case& the_case, const Selection& selection) = nullptr;
  /// Run after the workloads, unless the selection has sweeps of its own.
  std::vector<Parameter> sweeps{};
};

std::span<const Suite> suites();

/// The suite that `selection` names or implies. Throws Error for an unknown name.
const Suite& suite_of(const Selection& selection);

/// `chosen` without repeats, or `fallback` when nothing was chosen.
template <std::equality_comparable T>
std::vector<T> chosen_or(const std::vector<T>& chosen, const std::vector<T>& fallback) {
  std::vector<T> values;
  for (const T& value : chosen.empty() ? fallback : chosen) {
    if (std::find(values.begin(), values.end(), value) == values.end()) values.push_back(value);
  }
  return values;
}

}  // namespace rasterbench::harness
