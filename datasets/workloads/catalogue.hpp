#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "datasets/model/workload.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

/// What a generator makes. A seed fill's primitive depends on its backdrop, so they come together.
struct WorkloadContent {
  PrimitiveList primitives;
  std::vector<PrimitiveList> backdrop{};
};

/// A suite has the workloads up to one of these.
enum class Tier : std::uint8_t {
  quick,
  standard,
  edge_cases,  ///< Made to find bugs. Their speed says little, so no suite races them by default.
};

struct Generator {
  /// Call it through make_workload, which checks the canvas.
  WorkloadContent (*generate)(CanvasSize canvas, std::uint64_t seed, ExactCount exact) = nullptr;
  bool takes_count = false;  ///< Its primitives are random, so it can make any number of them.
};

/// A built-in workload, before it has a canvas and a seed.
struct CatalogueEntry {
  std::string_view name;
  std::string_view family;
  std::string_view description;
  Tier tier = Tier::standard;
  Generator generator{};
};

/// Every built-in workload, in the order in which lists and reports show them.
std::span<const CatalogueEntry> catalogue();

/// Throws Error, with the near matches, for an unknown name.
const CatalogueEntry& find_workload(std::string_view name);

/// A pure function of its arguments. Throws Error for a canvas past the limits.
Workload make_workload(const CatalogueEntry& entry, CanvasSize canvas = default_canvas,
                       std::uint64_t seed = default_seed, ExactCount exact = {});

}  // namespace rasterbench::datasets
