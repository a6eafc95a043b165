#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "kernels/core/limits.hpp"

// A run is consecutive primitives of one colour.
namespace rasterbench::kernels {

/// A shorter run never repays opening the planes and painting them.
inline constexpr std::size_t shortest_marked_run = 16;

/// How many primitives in a row, from `index` on in `direction`, seem to have its colour. Probes at
/// doubling distances find another colour, and bisection then finds where it begins.
template <FamilyMember P>
std::ptrdiff_t probed_reach(std::span<const P> batch, std::ptrdiff_t index, int direction) {
  const auto is_alike = [&](std::ptrdiff_t distance) {
    const auto other = static_cast<std::size_t>(index + direction * distance);
    return other < batch.size() && batch[other].color == batch.begin()[index].color;
  };
  std::ptrdiff_t step = 1;
  while (is_alike(step)) step *= 2;
  std::ptrdiff_t alike = step / 2;
  // Within an eighth is near enough.
  for (step /= 4; step > alike / 16; step /= 2) alike += is_alike(alike + step) ? step : 0;
  return alike + 1;
}

/// An estimate of the length of the run that a usual primitive lies in, for a batch that has any.
template <FamilyMember P>
std::size_t usual_run_length(std::span<const P> batch) {
  std::array<std::ptrdiff_t, 3> lengths{};
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    const auto index = static_cast<std::ptrdiff_t>(batch.size() * (2 * i + 1) / 6);
    lengths[i] = probed_reach(batch, index, -1) + probed_reach(batch, index, 1) - 1;
  }
  std::sort(lengths.begin(), lengths.end());
  return static_cast<std::size_t>(lengths[1]);
}

/// Checks the limits. Then calls `draw_run` for each run of `shortest` primitives or more, and
/// `draw_mixed` for what lies between those, in the batch's order.
template <FamilyMember P>
void for_each_long_run(std::span<const P> batch, std::size_t shortest, Isa isa,
                       std::invocable<std::span<const P>> auto draw_run,
                       std::invocable<std::span<const P>> auto draw_mixed) {
  // Most often the batch is one run, and then one pass proves both that and its limits.
  std::size_t end = Limits<P>::quick_run(batch, isa);
  if (!passes_quick_check(batch.subspan(end), isa)) check_each(batch);
  std::size_t drawn = 0;
  for (std::size_t first = 0; first < batch.size(); first = end) {
    const Color color = batch[first].color;
    while (end < batch.size() && batch[end].color == color) {
      // A run of this length may well go on, and vectors find its end sooner.
      if (++end - first == 32)
        end = std::max(end, first + Limits<P>::quick_run(batch.subspan(first), isa));
    }
    if (end - first < shortest) continue;
    if (first > drawn) draw_mixed(batch.subspan(drawn, first - drawn));
    draw_run(batch.subspan(first, end - first));
    drawn = end;
  }
  if (drawn < batch.size()) draw_mixed(batch.subspan(drawn));
}

}  // namespace rasterbench::kernels
