#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"

namespace rasterbench::kernels {

template <class T>
concept SeedFill = std::same_as<T, FloodFill> || std::same_as<T, BoundaryFill>;

inline constexpr std::array seed_fields = {coordinate_field("seed.x"), coordinate_field("seed.y")};

template <SeedFill P>
struct Limits<P> {
  static bool has_known_neighbors(const P& fill) {
    return fill.neighbors == Neighbors::four || fill.neighbors == Neighbors::eight;
  }

  static bool quick_check(std::span<const P> batch) {
    return FieldLimits<P, seed_fields>::quick_check(batch) &&
           std::all_of(batch.begin(), batch.end(), has_known_neighbors);
  }

  static std::string fault(const P& fill) {
    if (has_known_neighbors(fill)) return FieldLimits<P, seed_fields>::fault(fill);
    return "neighbors is " + std::to_string(static_cast<int>(fill.neighbors)) +
           ", but must be 4 or 8";
  }
};

/// Family::cover of the seed fills. `visit` may paint the pixels that it is given.
template <SeedFill P>
void cover_from_seed(const CanvasView& canvas, const Rect& clip, const Batch& primitive,
                     const SpanVisitor& visit);

}  // namespace rasterbench::kernels
