#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "datasets/model/workload.hpp"
#include "datasets/workloads/counts.hpp"

namespace rasterbench::datasets {

/// The workloads named "NAME-SIZE", such as lines-8 and lines-64, whose generator takes any size.
struct Series {
  std::string_view name;
  /// What a sweep calls the size: "length" or "radius".
  std::string_view size_parameter;
  PrimitiveList (*generate)(CanvasSize canvas, std::uint64_t seed, int size,
                            ExactCount exact) = nullptr;
  /// Null unless the primitives have a slope.
  PrimitiveList (*generate_sloped)(CanvasSize canvas, std::uint64_t seed, int size, double slope,
                                   ExactCount exact) = nullptr;

  [[nodiscard]] bool takes(std::string_view parameter) const {
    return parameter == size_parameter || (parameter == "slope" && generate_sloped != nullptr);
  }
};

struct SeriesMember {
  const Series* series = nullptr;
  int size = 0;
};

/// Null if there is none.
const Series* series_named(std::string_view name);

/// Where a built-in workload stands in a series, if it is in one.
std::optional<SeriesMember> find_series(std::string_view workload);

/// The member's primitives, all at `slope` if there is one, which the series must then take.
PrimitiveList generate(const SeriesMember& member, CanvasSize canvas, std::uint64_t seed,
                       std::optional<double> slope, ExactCount exact = {});

}  // namespace rasterbench::datasets
