#include "kernels/planner/costs.hpp"

#include "embedded/built_in_profile.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/machine/cpu.hpp"
#include "kernels/planner/profile_file.hpp"

namespace rasterbench::kernels {
namespace {

Costs adapted_to_this_machine(Costs costs) {
  costs.caches = cache_sizes();
  costs.are_borrowed = !is_zen_5();
  // A Zen 4 misses as cheaply as a Zen 5. Older CPUs, without AVX-512, gain more from bands.
  // These figures are from `tune` on a Zen 3.
  if (costs.are_borrowed && supported_isas().back() != Isa::avx512) {
    costs.machine.miss_second = 0.65F;
    costs.machine.scan = 1.8F;
  }
  // A Xeon's caches are several times as far away. These gave the least `regret` on an Ice Lake.
  if (is_intel()) {
    costs.vectors_prefetch = true;
    costs.machine.miss_first = 0.6F;
    costs.machine.miss_second = 1.3F;
    costs.machine.miss_far = 7.2F;
    costs.machine.conflict_1 = 0.92F;
    costs.machine.conflict_8 = 0.33F;
  }
  return costs;
}

}  // namespace

std::string_view name_of(Loop loop) {
  constexpr std::array<std::string_view, 4> names = {"scalar", "simd", "blocks", "masks"};
  return names[static_cast<std::size_t>(loop)];
}

std::string slot_name(std::size_t slot) {
  if (slot < 2) return std::string(name_of(slot == 0 ? Loop::scalar : Loop::blocks));
  return (slot % 2 == 0 ? "" : "masks-") + std::string(to_string(static_cast<Isa>(slot / 2 - 1)));
}

Costs typical_costs() {
  Costs costs{.caches = typical_cache_sizes};
  costs.families.resize(families().size());
  costs = parse_profile(embedded::built_in_profile(), "built_in.profile", costs);
  for (FamilyCosts& loops : costs.families) {
    // NEON's vectors are as wide as these.
    for (const Loop loop : {Loop::simd, Loop::masks})
      loops[slot_of(loop, Isa::neon)] = loops[slot_of(loop, Isa::sse4_2)];
  }
  return costs;
}

const Costs& built_in_costs() {
  // Never destroyed, since a destructor of the host's may still draw.
  static const auto* const costs = new Costs(adapted_to_this_machine(typical_costs()));
  return *costs;
}

}  // namespace rasterbench::kernels
