#include "harness/selection/swept_races.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/series.hpp"
#include "harness/implementations/custom_family.hpp"
#include "harness/selection/values.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using datasets::SeriesMember;

/// One value of a sweep, or none where the parameter is not swept.
using Setting = std::optional<SweepValue>;

std::vector<Setting> settings_of(const Selection& selection, Parameter parameter) {
  const std::vector<SweepValue> values = values_of(selection.sweeps, parameter);
  std::vector<Setting> settings(values.begin(), values.end());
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

bool is_threaded(const Case& the_case) { return heeds_threads(the_case.implementation.technique); }

bool applies_to(Parameter parameter, const Race& race) {
  if (parameter == Parameter::threads) {
    return std::any_of(race.cases.begin(), race.cases.end(), is_threaded);
  }
  if (parameter == Parameter::canvas || parameter == Parameter::padding ||
      parameter == Parameter::cache)
    return true;
  const Recipe& recipe = race.recipe;
  if (recipe.family == custom_family_name) return false;
  if (parameter == Parameter::batch) return true;
  if (parameter == Parameter::colors || parameter == Parameter::order)
    return !kernels::find_family(recipe.family).reads_canvas;
  if (recipe.input) return false;
  if (parameter == Parameter::primitives) {
    return datasets::series_named(recipe.name) != nullptr ||
           datasets::find_workload(recipe.name).generator.takes_count;
  }
  const std::optional<SeriesMember> member = datasets::find_series(recipe.name);
  return member && member->series->takes(to_string(parameter));
}

std::string what_takes(Parameter parameter) {
  if (parameter == Parameter::threads) return "a tiles or auto kernel";
  if (parameter == Parameter::batch) return "a workload of primitives";
  if (parameter == Parameter::primitives)
    return "a random workload, such as lines-64; --sweep batch shortens any other";
  if (!shapes_primitives(parameter)) return "a workload of shapes, and not of seed fills";
  std::string takers;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    const std::optional<SeriesMember> member = datasets::find_series(entry.name);
    if (!member || !member->series->takes(to_string(parameter))) continue;
    const std::string pattern = fmt::format(" {}-N", member->series->name);
    if (!takers.ends_with(pattern)) takers += (takers.empty() ? "" : ",") + pattern;
  }
  return "a workload of" + takers;
}

[[noreturn]] void refuse_idle_sweep(Parameter parameter) {
  throw Error(fmt::format("--sweep {} applies to nothing that is selected: it needs {}",
                          to_string(parameter), what_takes(parameter)));
}

void record_param(Race& race, Parameter parameter, const reports::ParamValue& value) {
  race.recipe.params.emplace(to_string(parameter), value);
}

/// The race at each of the swept sizes and slopes that its workload takes.
Races shapes_of(const Race& race, const Selection& selection) {
  const std::optional<SeriesMember> member = datasets::find_series(race.recipe.name);
  if (!member || race.recipe.family == custom_family_name) return {};
  const Parameter size_parameter = find_parameter(member->series->size_parameter);
  const auto slopes = member->series->takes("slope") ? settings_of(selection, Parameter::slope)
                                                     : std::vector<Setting>(1);
  Races points;
  for (const Setting& slope : slopes) {
    for (const Setting& size : settings_of(selection, size_parameter)) {
      if (!size && !slope) continue;
      Race& point = points.emplace_back(race);
      if (slope) record_param(point, Parameter::slope, *slope);
      if (size) record_param(point, size_parameter, *size);
      if (size) point.recipe.name = member->series->name;
    }
  }
  return points;
}

Races sweep_shapes(const Races& races, const Selection& selection) {
  Races swept;
  for (const Race& race : races) {
    for (const Race& point : shapes_of(race, selection)) {
      // Once their size is swept, the members of a series are all the same, and run only once.
      const auto is_same = [&point](const Race& other) {
        return other.recipe == point.recipe && other.format == point.format;
      };
      if (std::none_of(swept.begin(), swept.end(), is_same)) swept.push_back(point);
    }
  }
  return swept;
}

void set_threads(std::vector<Case>& cases, int threads) {
  for (Case& the_case : cases) {
    if (is_threaded(the_case)) the_case.threads = threads;
  }
  // `auto` had a case on one thread and one on every core, which are now the same.
  const auto are_same = [](const Case& a, const Case& b) {
    return a.implementation.name == b.implementation.name && a.isa == b.isa;
  };
  cases.erase(std::unique(cases.begin(), cases.end(), are_same), cases.end());
}

/// A race for each value of `parameter`, in place of each race that it applies to.
Races sweep_values(const Races& races, Parameter parameter, const Selection& selection) {
  if (!is_swept(selection, parameter)) return races;
  Races swept;
  for (const Race& race : races) {
    if (!applies_to(parameter, race)) continue;
    for (const Setting& value : settings_of(selection, parameter)) {
      record_param(swept.emplace_back(race), parameter, *value);
      if (parameter == Parameter::threads)
        set_threads(swept.back().cases, static_cast<int>(get<double>(*value)));
    }
  }
  if (swept.empty()) refuse_idle_sweep(parameter);
  return swept;
}

/// Several peers cannot draw on rows that start in the middle of a pixel.
void require_whole_pixels(const Race& race) {
  if (race.recipe.padding() % static_cast<std::size_t>(bytes_per_pixel(race.format)) == 0) return;
  throw Error(fmt::format(
      "--sweep padding: {} bytes are no whole number of rgba32 pixels; give a multiple of 4, or "
      "--pixel-format gray8",
      race.recipe.padding()));
}

/// The middle one of the family's workloads that take `parameter`, of the quick suite's if any do.
std::optional<std::string> typical_workload(const Races& races, std::string_view family,
                                            Parameter parameter) {
  std::vector<std::string> all;
  std::vector<std::string> quick;
  for (const Race& race : races) {
    if (race.recipe.family != family || !applies_to(parameter, race)) continue;
    all.push_back(race.recipe.name);
    if (datasets::find_workload(all.back()).tier == datasets::Tier::quick)
      quick.push_back(all.back());
  }
  const std::vector<std::string> names = chosen_or(quick, all);
  if (names.empty()) return std::nullopt;
  return names[names.size() / 2];
}

/// Whether a suite's sweep races it. Scalar algorithms change places with the primitives' shape, so
/// those sweeps race them all. For the canvas and the threads, the textbook's is enough.
bool is_of_interest(const Implementation& implementation, Parameter parameter) {
  if (implementation.is_reference()) return false;
  return shapes_primitives(parameter) || implementation.technique != kernels::Technique::scalar ||
         implementation.is_textbook;
}

/// A suite sweeps each family in one pixel format: the last that has a case for any CPU.
void keep_cases_of_interest(Races& races, Parameter parameter) {
  keep_cases(races, [parameter](const Race& /*race*/, const Case& the_case) {
    return is_of_interest(the_case.implementation, parameter);
  });
  std::map<std::string, PixelFormat> formats;
  for (const Race& race : races) {
    for (const Case& the_case : race.cases) {
      if (!the_case.implementation.suited) formats[race.recipe.family] = race.format;
    }
  }
  std::erase_if(races, [&formats](const Race& race) {
    return formats.contains(race.recipe.family) && race.format != formats[race.recipe.family];
  });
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
    selection.canvases.push_back(parse_canvas(get<std::string>(value)));
  }
  return selection;
}

Races apply_sweeps(Races races, const Selection& selection) {
  bool reshapes = false;
  for (const Sweep& sweep : selection.sweeps) {
    const auto takes_it = [&](const Race& race) { return applies_to(sweep.parameter, race); };
    if (std::none_of(races.begin(), races.end(), takes_it)) refuse_idle_sweep(sweep.parameter);
    reshapes = reshapes || shapes_primitives(sweep.parameter);
  }
  if (reshapes) races = sweep_shapes(races, selection);
  if (is_swept(selection, Parameter::canvas)) {
    for (Race& race : races) {
      const auto [width, height] = race.recipe.canvas;
      record_param(race, Parameter::canvas, fmt::format("{}x{}", width, height));
    }
  }
  for (const Parameter parameter :
       {Parameter::primitives, Parameter::batch, Parameter::order, Parameter::colors,
        Parameter::padding, Parameter::cache, Parameter::threads})
    races = sweep_values(races, parameter, selection);
  for (const Race& race : races) require_whole_pixels(race);
  return races;
}

void add_suite_sweeps(Races& races, const Selection& selection,
                      const std::function<Races(const Selection&)>& races_of) {
  if (!selection.sweeps.empty() || !selection.inputs.empty()) return;
  Races added;
  for (const Parameter parameter : suite_of(selection).sweeps) {
    if (parameter == Parameter::canvas && !selection.canvases.empty()) continue;
    if (parameter == Parameter::threads && !selection.threads.empty()) continue;
    Selection part = selection;
    part.suite = "standard";
    part.sweeps = {parse_sweep(to_string(parameter))};
    part.workloads = {};
    for (const kernels::Family* family : kernels::families()) {
      if (const auto name = typical_workload(races, family->name, parameter)) {
        part.workloads.wanted.push_back(*name);
      }
    }
    if (part.workloads.wanted.empty()) continue;
    Races swept = races_of(part);
    keep_cases_of_interest(swept, parameter);
    added.insert(added.end(), swept.begin(), swept.end());
  }
  races.insert(races.end(), added.begin(), added.end());
}

}  // namespace rasterbench::harness
