#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "kernels/core/kernel.hpp"
#include "kernels/machine/caches.hpp"

// What things cost on a machine, for the planner. `rasterbench tune` measures them all, and a
// profile holds them. built_in.profile, beside this file, is that command's output.
namespace rasterbench::kernels {

/// The code that sets a band's pixels.
enum class Loop : std::uint8_t {
  scalar,  ///< The family's scalar fallback.
  simd,    ///< Its vector code, on the canvas's rows.
  blocks,  ///< Its vector code, in the block layout.
  masks,   ///< Its vector code, in one-bit planes.
};

std::string_view name_of(Loop loop);

/// A loop's own time is the sum, over these terms, of an amount and its cost.
struct Terms {
  float part = 0;
  float step = 0;
  float line = 0;
};

using LoopCosts = Terms;

inline float total(const Terms& amounts, const LoopCosts& costs) {
  return amounts.part * costs.part + amounts.step * costs.step + amounts.line * costs.line;
}

/// What costs the same in every loop.
struct MachineCosts {
  float miss_first = 0;
  float miss_second = 0;
  float miss_far = 0;
  float conflict_1 = 0;
  float conflict_8 = 0;
  float bin = 0;
  float scan = 0;
  float fork = 0;
  float hand_over = 0;
};

template <class Owner>
struct NamedCost {
  std::string_view name;
  float Owner::*value;
  std::string_view unit;
};

inline constexpr auto loop_cost_names = std::to_array<NamedCost<LoopCosts>>({
    {"part", &LoopCosts::part, "ns to set up a primitive, or a polygon's edge"},
    {"step", &LoopCosts::step, "ns for a step of a path, or a row of an area"},
    {"line", &LoopCosts::line, "ns for each cache line written, copied to blocks or painted"},
});

inline constexpr auto machine_cost_names = std::to_array<NamedCost<MachineCosts>>({
    {"miss-first", &MachineCosts::miss_first, "ns for a store that misses the first-level cache"},
    {"miss-second", &MachineCosts::miss_second, "ns more if it misses the second level"},
    {"miss-far", &MachineCosts::miss_far, "ns more far beyond that, where pages miss too"},
    {"conflict-1", &MachineCosts::conflict_1, "ns more where the stride puts a column in one set"},
    {"conflict-8", &MachineCosts::conflict_8, "ns more where it puts a column in eight sets"},
    {"bin", &MachineCosts::bin, "ns to find a part's rows and hand it to a band"},
    {"scan", &MachineCosts::scan, "ns for a band to look at the rows of a vector of primitives"},
    {"fork", &MachineCosts::fork, "ns to hand out tasks and wait, for each doubling of threads"},
    {"hand-over", &MachineCosts::hand_over,
     "ns for a primitive and its rows to reach another core"},
});

/// A family's loops, in a profile's order: scalar, blocks, and then simd and masks for each
/// instruction set.
inline constexpr std::size_t loop_slots = 12;

constexpr std::size_t slot_of(Loop loop, Isa isa) {
  if (loop == Loop::scalar || loop == Loop::blocks) return loop == Loop::scalar ? 0 : 1;
  return 2 + 2 * static_cast<std::size_t>(isa) + (loop == Loop::masks ? 1 : 0);
}

/// Such as "scalar", "blocks", "avx2" for simd, or "masks-avx2".
std::string slot_name(std::size_t slot);

using FamilyCosts = std::array<LoopCosts, loop_slots>;

struct Costs {
  std::string cpu{};  ///< Where they were measured.
  MachineCosts machine{};
  /// In the order of families(). A loop that was not measured costs nothing.
  std::vector<FamilyCosts> families{};

  // The rest are not written in a profile.
  CacheSizes caches = cache_sizes();
  bool vectors_prefetch = false;  ///< They hide misses here that scalar loops wait for.
  bool are_borrowed = false;      ///< They are from another kind of CPU than this one.
  int profile_version = 0;        ///< Of the text that they were last read from.
};

/// The built-in profile with `typical_cache_sizes`, whatever this machine is.
Costs typical_costs();

/// The built-in profile, adapted to this machine.
const Costs& built_in_costs();

/// The execution's.
inline const Costs& costs_of(const Execution& execution) {
  return execution.costs != nullptr ? *execution.costs : built_in_costs();
}

}  // namespace rasterbench::kernels
