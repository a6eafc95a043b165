#include "harness/selection/sweep_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>

#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/series.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using datasets::SeriesMember;

/// One value of a sweep, or none where the parameter is not swept.
using Setting = std::optional<double>;

std::vector<Setting> settings_of(const Selection& selection, Parameter parameter) {
  std::vector<Setting> settings;
  for (const SweepValue& value : values_of(selection.sweeps, parameter)) {
    settings.emplace_back(std::get<double>(value));
  }
  if (settings.empty()) settings.emplace_back();
  return settings;
}

bool is_swept(const Selection& selection, Parameter parameter) {
  return !values_of(selection.sweeps, parameter).empty();
}

bool shapes_primitives(Parameter parameter) {
  return parameter == Parameter::length || parameter == Parameter::slope ||
         parameter == Parameter::radius;
}

bool heeds_threads(const Case& the_case) {
  const kernels::Technique technique = the_case.implementation->technique;
  return technique == kernels::Technique::tiles || technique == kernels::Technique::automatic;
}

bool applies_to(Parameter parameter, const Race& race, const Selection& selection) {
  if (parameter == Parameter::threads) {
    return std::any_of(race.cases.begin(), race.cases.end(), heeds_threads);
  }
  if (!shapes_primitives(parameter)) return true;
  const std::optional<SeriesMember> member = datasets::find_series(race.source.name);
  return selection.inputs.empty() && member && member->series->takes(to_string(parameter));
}

[[noreturn]] void refuse_idle_sweep(Parameter parameter) {
  std::string takers;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    const std::optional<SeriesMember> member = datasets::find_series(entry.name);
    if (!member || !member->series->takes(to_string(parameter))) continue;
    const std::string pattern = fmt::format(" {}-N", member->series->name);
    if (!takers.ends_with(pattern)) takers += (takers.empty() ? "" : ",") + pattern;
  }
  throw Error(fmt::format("--sweep {} applies to nothing that is selected: it needs {}",
                          to_string(parameter),
                          takers.empty() ? "a tiles or auto kernel" : "a workload of" + takers));
}

void record_param(Source& source, Parameter parameter, const reports::ParamValue& value) {
  source.params.emplace(to_string(parameter), value);
}

/// A source of a series at another size or slope. With a swept size it takes the series' own name.
Source reshaped_source(Source source, SeriesMember member, Setting size, Setting slope) {
  if (size) {
    member.size = static_cast<int>(*size);
    source.name = member.series->name;
  }
  source.make = [member, slope, name = source.name, canvas = source.canvas, seed = source.seed] {
    return datasets::Workload{.name = name,
                              .canvas = canvas,
                              .seed = seed,
                              .primitives = generate(member, canvas, seed, slope)};
  };
  if (size) record_param(source, find_parameter(member.series->size_parameter), *size);
  if (slope) record_param(source, Parameter::slope, *slope);
  return source;
}

Plan sweep_shapes(const Plan& plan, const Selection& selection) {
  Plan swept;
  std::set<std::tuple<std::string, int, int, std::uint64_t, PixelFormat>> resized;
  for (const Race& race : plan) {
    const Source& source = race.source;
    const std::optional<SeriesMember> member = datasets::find_series(source.name);
    if (!member) continue;
    const auto sizes = settings_of(selection, find_parameter(member->series->size_parameter));
    const auto slopes = member->series->takes("slope") ? settings_of(selection, Parameter::slope)
                                                       : std::vector<Setting>(1);
    if (!sizes.front() && !slopes.front()) continue;
    // Once their size is swept, the members of a series are all the same.
    const std::string name = sizes.front() ? std::string(member->series->name) : source.name;
    if (!resized.emplace(name, source.canvas.width, source.canvas.height, source.seed, race.format)
             .second) {
      continue;
    }
    for (const Setting slope : slopes) {
      for (const Setting size : sizes) {
        swept.push_back({reshaped_source(source, *member, size, slope), race.format, race.cases});
      }
    }
  }
  return swept;
}

Plan sweep_batches(const Plan& plan, const Selection& selection) {
  Plan swept;
  for (const Race& race : plan) {
    for (const Setting count : settings_of(selection, Parameter::batch)) {
      Source& source = swept.emplace_back(race).source;
      source.make = [make = race.source.make, count] {
        datasets::Workload workload = make();
        workload.primitives = workload.primitives.first(static_cast<std::size_t>(*count));
        return workload;
      };
      record_param(source, Parameter::batch, *count);
    }
  }
  return swept;
}

Plan sweep_threads(const Plan& plan, const Selection& selection,
                   std::span<const Implementation> registry) {
  Plan swept;
  for (const Race& race : plan) {
    if (!applies_to(Parameter::threads, race, selection)) continue;
    for (const Setting count : settings_of(selection, Parameter::threads)) {
      Selection narrowed = selection;
      narrowed.threads = {static_cast<int>(*count)};
      swept.push_back({race.source, race.format,
                       select_cases(narrowed, registry, *race.source.family, race.format)});
      record_param(swept.back().source, Parameter::threads, *count);
    }
  }
  if (swept.empty()) refuse_idle_sweep(Parameter::threads);
  return swept;
}

/// The middle one of the family's workloads that take `parameter`, of the quick suite's if any do.
std::optional<std::string> typical_workload(const Plan& plan, const kernels::Family& family,
                                            Parameter parameter, const Selection& selection) {
  std::vector<std::string> all;
  std::vector<std::string> quick;
  for (const Race& race : plan) {
    if (race.source.family != &family || !applies_to(parameter, race, selection)) continue;
    all.push_back(race.source.name);
    if (datasets::find_workload(all.back()).in_quick_suite) quick.push_back(all.back());
  }
  const std::vector<std::string> names = chosen_or(quick, all);
  if (names.empty()) return std::nullopt;
  return names[names.size() / 2];
}

/// Scalar algorithms differ by the primitives' shape. On the other axes the textbook's stands for
/// all.
bool is_of_interest(const Implementation& implementation, Parameter parameter) {
  if (implementation.is_reference()) return false;
  return shapes_primitives(parameter) || implementation.technique != kernels::Technique::scalar ||
         implementation.name == implementation.family->textbook_kernel;
}

/// A suite sweeps each family in one pixel format: the last that has a case of interest.
void keep_cases_of_interest(Plan& plan, Parameter parameter) {
  keep_cases(plan, [parameter](const Race& /*race*/, const Case& the_case) {
    return is_of_interest(*the_case.implementation, parameter);
  });
  std::map<const kernels::Family*, PixelFormat> formats;
  for (const Race& race : plan) formats[race.source.family] = race.format;
  std::erase_if(
      plan, [&formats](const Race& race) { return race.format != formats[race.source.family]; });
}

}  // namespace

Selection with_swept_canvases(Selection selection) {
  if (is_swept(selection, Parameter::threads) && !selection.threads.empty()) {
    throw Error("--sweep threads and --threads both set the thread count: give one of them");
  }
  if (is_swept(selection, Parameter::canvas) && !selection.canvases.empty()) {
    throw Error("--sweep canvas and --canvas both set the canvas: give one of them");
  }
  for (const SweepValue& value : values_of(selection.sweeps, Parameter::canvas)) {
    selection.canvases.push_back(std::get<datasets::CanvasSize>(value));
  }
  return selection;
}

Plan apply_sweeps(Plan plan, const Selection& selection, std::span<const Implementation> registry) {
  bool reshapes = false;
  for (const Sweep& sweep : selection.sweeps) {
    const auto takes_it = [&](const Race& race) {
      return applies_to(sweep.parameter, race, selection);
    };
    if (std::none_of(plan.begin(), plan.end(), takes_it)) refuse_idle_sweep(sweep.parameter);
    reshapes = reshapes || shapes_primitives(sweep.parameter);
  }
  if (reshapes) plan = sweep_shapes(plan, selection);
  if (is_swept(selection, Parameter::canvas)) {
    for (Race& race : plan) {
      const auto [width, height] = race.source.canvas;
      record_param(race.source, Parameter::canvas, fmt::format("{}x{}", width, height));
    }
  }
  if (is_swept(selection, Parameter::batch)) plan = sweep_batches(plan, selection);
  if (is_swept(selection, Parameter::threads)) plan = sweep_threads(plan, selection, registry);
  return plan;
}

Plan suite_sweeps(const Plan& plan, const Selection& selection,
                  std::span<const Implementation> registry) {
  Plan all;
  if (!selection.inputs.empty()) return all;
  for (const Parameter parameter : suite_of(selection).sweeps) {
    if (parameter == Parameter::canvas && !selection.canvases.empty()) continue;
    if (parameter == Parameter::threads && !selection.threads.empty()) continue;
    Selection part = selection;
    part.suite = "standard";
    part.sweeps = {default_sweep(parameter)};
    part.workloads = {};
    for (const kernels::Family* family : kernels::families()) {
      if (const auto name = typical_workload(plan, *family, parameter, selection)) {
        part.workloads.wanted.push_back(*name);
      }
    }
    if (part.workloads.wanted.empty()) continue;
    Plan swept = make_plan(part, registry);
    keep_cases_of_interest(swept, parameter);
    std::move(swept.begin(), swept.end(), std::back_inserter(all));
  }
  return all;
}

}  // namespace rasterbench::harness
