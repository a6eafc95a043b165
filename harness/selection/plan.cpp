#include "harness/selection/plan.hpp"

#include <fmt/format.h>

#include "harness/selection/countable.hpp"
#include "harness/selection/gate_suite.hpp"
#include "harness/selection/sweep_plan.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/memory.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using kernels::Technique;

/// The reference's picture, two to draw on, two for the bound check and a backdrop.
constexpr std::uint64_t canvases_at_once = 6;

std::vector<Isa> isas_for(Technique technique, const Selection& selection) {
  if (technique == Technique::reference || technique == Technique::scalar) return {Isa::baseline};
  const std::vector<Isa>& here = supported_isas();
  return chosen_or(selection.isas, suite_of(selection).every_isa ? here : std::vector{here.back()});
}

std::vector<int> threads_for(Technique technique, const Selection& selection) {
  const int cores = usable_cores();
  if (technique == Technique::tiles) return chosen_or(selection.threads, {cores});
  if (technique == Technique::automatic) return chosen_or(selection.threads, {1, cores});
  return {1};
}

void require_room_for(const Race& race) {
  const datasets::CanvasSize canvas = race.source.canvas;
  const auto bytes = static_cast<std::uint64_t>(canvas.area() * bytes_per_pixel(race.format));
  require_memory(canvases_at_once * bytes,
                 fmt::format("verifying on a {}x{} {} canvas", canvas.width, canvas.height,
                             kernels::name_of(race.format)));
}

/// The case as near as Valgrind can run it. What the user chose outright stays.
Case countable_twin(Case twin, const Race& race, const Selection& selection) {
  kernels::Execution& execution = twin.execution;
  if (selection.isas.empty() && !why_uncountable(to_string(execution.isa), 1).empty())
    execution.isa = best_countable_isa();
  if (selection.threads.empty() && !race.source.params.contains("threads")) execution.threads = 1;
  return twin;
}

/// A twin is a row of its own, and is verified and timed like any other. So counts stand beside
/// the times of their own instruction set and thread count.
void add_countable_twins(Race& race, const Selection& selection) {
  for (auto place = race.cases.begin(); place != race.cases.end(); ++place) {
    const Case twin = countable_twin(*place, race, selection);
    const auto is_twin = [&twin](const Case& other) {
      return other.implementation == twin.implementation &&
             other.execution.isa == twin.execution.isa &&
             other.execution.threads == twin.execution.threads;
    };
    const auto suits = twin.implementation->suits;
    if (why_uncountable(to_string(twin.execution.isa), twin.execution.threads).empty() &&
        (suits == nullptr || suits(race.format, twin.execution.isa)) &&
        std::none_of(race.cases.begin(), race.cases.end(), is_twin))
      place = race.cases.insert(place, twin);
  }
}

}  // namespace

std::vector<Case> select_cases(const Selection& selection, std::span<const Implementation> registry,
                               const kernels::Family& family, PixelFormat format) {
  std::vector<Case> cases;
  for (const Implementation& implementation : registry) {
    const auto& formats = implementation.formats;
    if (implementation.family != &family ||
        !selection.kernels.selects(implementation.full_name()) ||
        std::find(formats.begin(), formats.end(), format) == formats.end()) {
      continue;
    }
    for (const Isa isa : isas_for(implementation.technique, selection)) {
      if (implementation.suits != nullptr && !implementation.suits(format, isa)) continue;
      for (const int threads : threads_for(implementation.technique, selection)) {
        cases.push_back({&implementation, {isa, threads}});
      }
    }
  }
  return cases;
}

void keep_cases(Plan& plan, const std::function<bool(const Race&, const Case&)>& is_kept) {
  for (Race& race : plan) {
    std::erase_if(race.cases, [&](const Case& the_case) { return !is_kept(race, the_case); });
  }
  std::erase_if(plan, [](const Race& race) { return race.cases.empty(); });
}

reports::Row planned_row(const Race& race, const Case& the_case) {
  const Source& source = race.source;
  const Implementation& implementation = *the_case.implementation;
  return {.family = std::string(source.family->name),
          .kernel = implementation.name,
          .role = implementation.role,
          .promise = std::string(to_string(implementation.promise)),
          .description = implementation.description,
          .version = implementation.version,
          .textbook = implementation.role == reports::Role::builtin &&
                      implementation.name == source.family->textbook_kernel,
          .workload = source.name,
          .canvas = {source.canvas.width, source.canvas.height},
          .seed = source.seed,
          .params = source.params,
          .pixel_format = std::string(kernels::name_of(race.format)),
          .isa = std::string(to_string(the_case.execution.isa)),
          .threads = the_case.execution.threads,
          .ranked = !implementation.is_reference() && implementation.role != reports::Role::limit};
}

std::vector<reports::Row> planned_rows(const Plan& plan) {
  std::vector<reports::Row> rows;
  for (const Race& race : plan) {
    for (const Case& the_case : race.cases) rows.push_back(planned_row(race, the_case));
  }
  return rows;
}

Plan make_plan(const Selection& selection, std::span<const Implementation> registry) {
  const Suite& suite = suite_of(selection);
  for (const Isa isa : selection.isas) kernels::require_supported(isa);
  std::vector<std::string> names;
  for (const Implementation& implementation : registry) names.push_back(implementation.full_name());
  selection.kernels.require_matches("kernel", names);

  const std::vector<Source> sources = select_sources(with_swept_canvases(selection));
  if (sources.empty() && !selection.workloads.excluded.empty()) {
    throw Error("the selection matches nothing: --exclude-workload leaves no workload");
  }
  if (sources.empty()) {
    throw Error(fmt::format("the selection matches nothing: the {} suite has no such workload",
                            suite.name));
  }
  Plan plan;
  for (const Source& source : sources) {
    for (const PixelFormat format : chosen_or(selection.formats, suite.formats)) {
      plan.push_back({source, format, select_cases(selection, registry, *source.family, format)});
    }
  }
  keep_cases(plan, [&](const Race& race, const Case& the_case) {
    return !suite.gate_benchmarks_only || is_gate_benchmark(race, the_case, selection);
  });
  for (const Race& race : plan) require_room_for(race);
  if (plan.empty()) {
    for (const Implementation& each : registry) {
      if (each.suits == nullptr || each.family != sources.front().family ||
          !selection.kernels.selects(each.full_name()) || selection.kernels.wanted.empty())
        continue;
      throw Error(fmt::format(
          "the selection matches nothing: {} needs another pixel format or instruction set ({})",
          each.full_name(), each.description));
    }
    throw Error(fmt::format(
        "the selection matches nothing: no selected kernel draws a selected workload, such as "
        "'{}' of the {} family{}",
        sources.front().name, sources.front().family->name,
        selection.kernels.excluded.empty() ? "" : "; see --exclude-kernel"));
  }
  if (selection.sweeps.empty()) {
    const Plan sweeps = suite_sweeps(plan, selection, registry);
    plan.insert(plan.end(), sweeps.begin(), sweeps.end());
  } else {
    plan = apply_sweeps(std::move(plan), selection, registry);
  }
  if (selection.counts) {
    for (Race& race : plan) add_countable_twins(race, selection);
  }
  return plan;
}

}  // namespace rasterbench::harness
