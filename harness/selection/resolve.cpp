#include "harness/selection/resolve.hpp"

#include <fmt/format.h>

#include "harness/implementations/custom_family.hpp"
#include "harness/selection/countable.hpp"
#include "harness/selection/shard.hpp"
#include "harness/selection/swept_races.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/memory.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Technique;

std::vector<Isa> isas_for(Technique technique, const Selection& selection) {
  if (!heeds_isa(technique)) return {Isa::baseline};
  const std::vector<Isa>& here = supported_isas();
  return chosen_or(selection.isas, suite_of(selection).every_isa ? here : std::vector{here.back()});
}

std::vector<int> threads_for(Technique technique, const Selection& selection) {
  const int cores = usable_cores();
  if (technique == Technique::tiles) return chosen_or(selection.threads, {cores});
  if (technique == Technique::automatic) return chosen_or(selection.threads, {1, cores});
  return {1};
}

void add_cases(Race& race, const Implementation& implementation, const Selection& selection) {
  const std::vector<PixelFormat>& formats = implementation.formats;
  if (implementation.family != race.recipe.family ||
      (implementation.family == custom_family_name && implementation.name != race.recipe.name) ||
      !selection.kernels.selects(implementation.full_name()) ||
      std::find(formats.begin(), formats.end(), race.format) == formats.end())
    return;
  for (const Isa isa : isas_for(implementation.technique, selection)) {
    for (const int threads : threads_for(implementation.technique, selection))
      race.cases.push_back({implementation, isa, threads});
  }
}

[[noreturn]] void refuse_empty_selection(const std::string& reason) {
  throw Error("the selection matches nothing: " + reason);
}

/// With the selection's own sweeps, but not the suite's.
Races races_for_any_cpu(const Selection& selection, std::span<const Implementation> implementations,
                        Inputs& inputs) {
  const Suite& suite = suite_of(selection);
  const std::vector<Recipe> recipes =
      select_recipes(with_swept_canvases(selection), implementations, inputs);
  if (recipes.empty()) {
    refuse_empty_selection(selection.workloads.excluded.empty()
                               ? fmt::format("the {} suite has no such workload", suite.name)
                               : "--exclude-workload leaves no workload");
  }
  Races races;
  for (const Recipe& recipe : recipes) {
    for (const PixelFormat format : chosen_or(selection.formats, suite.formats)) {
      races.push_back({recipe, format});
      for (const Implementation& each : implementations) add_cases(races.back(), each, selection);
    }
  }
  keep_cases(races, [&](const Race& race, const Case& the_case) {
    return suite.has_case == nullptr || suite.has_case(race, the_case, selection);
  });
  if (races.empty()) {
    refuse_empty_selection(
        fmt::format("no selected kernel draws a selected workload, such as '{}' of the {} family{}",
                    recipes.front().name, recipes.front().family,
                    selection.kernels.excluded.empty() ? "" : "; see --exclude-kernel"));
  }
  return apply_sweeps(std::move(races), selection);
}

bool suits_this_cpu(const Race& race, const Case& the_case) {
  return the_case.implementation.suits({race.format, the_case.isa});
}

void require_a_suited_case(const Races& races) {
  for (const Race& race : races) {
    for (const Case& the_case : race.cases) {
      if (suits_this_cpu(race, the_case)) return;
    }
  }
  const Implementation& first = races.front().cases.front().implementation;
  refuse_empty_selection(fmt::format("{} needs another pixel format or instruction set ({})",
                                     first.full_name(), first.description));
}

void require_room_for(const Race& race) {
  // The reference's picture, two to draw on, two for a near kernel's check and a backdrop.
  constexpr std::uint64_t canvases_at_once = 6;
  const datasets::CanvasSize canvas = race.recipe.canvas;
  const std::uint64_t bytes =
      static_cast<std::uint64_t>(canvas.area() * bytes_per_pixel(race.format)) +
      race.recipe.padding() * static_cast<std::uint64_t>(canvas.height);
  require_memory(canvases_at_once * bytes,
                 fmt::format("verifying on a {}x{} {} canvas", canvas.width, canvas.height,
                             kernels::name_of(race.format)));
}

}  // namespace

Resolved resolve(const Selection& selection, std::span<const Implementation> implementations,
                 Inputs& inputs) {
  for (const Isa isa : selection.isas) kernels::require_supported(isa);
  selection.kernels.require_matches("kernel", full_names(implementations));
  const auto races_of = [&](const Selection& part) {
    return races_for_any_cpu(part, implementations, inputs);
  };
  Resolved resolved{races_of(selection), selection.shard};
  Races& races = resolved.races;
  add_suite_sweeps(races, selection, races_of);
  require_a_suited_case(races);
  if (selection.counts) {
    for (Race& race : races) add_countable_twins(race, selection);
  }
  if (selection.needs_counts) require_countable(rows_of(case_rows(races)));
  if (resolved.shard) keep_shard(races, *resolved.shard);
  keep_cases(races, suits_this_cpu);
  for (const Race& race : races) require_room_for(race);
  return resolved;
}

}  // namespace rasterbench::harness
