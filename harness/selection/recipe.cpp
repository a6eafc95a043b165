#include "harness/selection/recipe.hpp"

#include <algorithm>

#include "datasets/scene/family_workload.hpp"
#include "datasets/workloads/arrangements.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "datasets/workloads/series.hpp"
#include "harness/implementations/custom_family.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

std::optional<double> swept_value(const Recipe& recipe, std::string_view parameter) {
  const auto found = recipe.params.find(std::string(parameter));
  return found == recipe.params.end() ? std::nullopt : std::optional(get<double>(found->second));
}

std::optional<std::size_t> swept_count(const Recipe& recipe, Parameter parameter) {
  const std::optional<double> value = swept_value(recipe, to_string(parameter));
  return value ? std::optional(static_cast<std::size_t>(*value)) : std::nullopt;
}

bool has_setting(const Recipe& recipe, Parameter parameter, std::string_view word) {
  const auto found = recipe.params.find(std::string(to_string(parameter)));
  return found != recipe.params.end() && get<std::string>(found->second) == word;
}

datasets::Workload generated_workload(const Recipe& recipe) {
  if (recipe.family == custom_family_name)
    return {.name = "", .canvas = recipe.canvas, .seed = recipe.seed, .primitives = custom_work()};
  const std::optional<double> slope = swept_value(recipe, to_string(Parameter::slope));
  std::optional<datasets::SeriesMember> member;
  if (const datasets::Series* series = datasets::series_named(recipe.name)) {
    member = {series, static_cast<int>(swept_value(recipe, series->size_parameter).value())};
  } else if (slope) {
    member = datasets::find_series(recipe.name);
  }
  const datasets::ExactCount count = swept_count(recipe, Parameter::primitives);
  if (!member)
    return make_workload(datasets::find_workload(recipe.name), recipe.canvas, recipe.seed, count);
  return {.name = recipe.name,
          .canvas = recipe.canvas,
          .seed = recipe.seed,
          .primitives = generate(*member, recipe.canvas, recipe.seed, slope, count)};
}

std::vector<Recipe> catalogue_recipes(const Selection& selection,
                                      std::span<const Implementation> implementations) {
  const Suite& suite = suite_of(selection);
  std::vector<std::string> names;
  std::vector<Recipe> recipes;
  const auto offer = [&](std::string_view workload, std::string_view family, bool is_in_suite) {
    const std::string& name = names.emplace_back(workload);
    if (!is_in_suite || !selection.workloads.selects(name)) return;
    for (const auto canvas : chosen_or(selection.canvases, {suite.canvas})) {
      for (const std::uint64_t seed : chosen_or(selection.seeds, {datasets::default_seed}))
        recipes.push_back({name, std::string(family), canvas, seed});
    }
  };
  // The edge cases need no suite of their own if they are asked for by name.
  const bool has_all =
      suite.last_tier == datasets::Tier::standard && !selection.workloads.wanted.empty();
  for (const datasets::CatalogueEntry& entry : datasets::catalogue())
    offer(entry.name, entry.family, has_all || entry.tier <= suite.last_tier);
  for (const Implementation& each : implementations) {
    if (each.family == custom_family_name) offer(each.name, each.family, true);
  }
  selection.workloads.require_matches("workload", names);
  return recipes;
}

/// An input gives a workload for each of its families, on each canvas.
void add_input_recipes(std::vector<Recipe>& recipes, const std::string& name, const InputFile& file,
                       const datasets::Input& input, const Selection& selection) {
  if (selection.warns_of_inputs) warn_of_reading(input);
  for (const auto canvas : chosen_or(selection.canvases, {input.canvas()})) {
    const datasets::Scene scene = input.on(canvas);
    if (scene.lists.empty()) throw Error(file.path + ": holds nothing to draw");
    if (selection.warns_of_inputs) warn_of_canvas(input, scene, name);
    for (const kernels::Family* family : kernels::families()) {
      const auto is_own = [family](const auto& list) { return &list.family() == family; };
      if (std::none_of(scene.lists.begin(), scene.lists.end(), is_own)) continue;
      recipes.push_back(
          {.name = name, .family = std::string(family->name), .canvas = canvas, .input = file});
    }
  }
}

std::vector<Recipe> input_recipes(const Selection& selection, Inputs& inputs) {
  const std::vector<std::string> paths = chosen_or(selection.inputs, {});
  std::vector<std::string> names;
  std::vector<Recipe> recipes;
  for (const std::string& path : paths) {
    const InputFile file = inputs.read(path, selection.reading);
    // Two files of one name go by their paths.
    const bool has_namesake = std::any_of(paths.begin(), paths.end(), [&](const auto& other) {
      return other != path && path != "-" && input_name(other) == input_name(path);
    });
    const std::string& name = names.emplace_back(has_namesake ? path : input_name(path));
    if (selection.workloads.selects(name))
      add_input_recipes(recipes, name, file, inputs.content(file), selection);
  }
  selection.workloads.require_matches("workload", names);
  return recipes;
}

}  // namespace

std::size_t Recipe::padding() const { return swept_count(*this, Parameter::padding).value_or(0); }

bool Recipe::is_cold() const { return has_setting(*this, Parameter::cache, "cold"); }

datasets::Workload make_workload(const Recipe& recipe, Inputs& inputs) {
  datasets::Workload workload =
      recipe.input ? family_workload(inputs.content(*recipe.input).on(recipe.canvas),
                                     kernels::find_family(recipe.family))
                   : generated_workload(recipe);
  workload.name = recipe.name;
  datasets::PrimitiveList& list = workload.primitives;
  if (const auto count = swept_count(recipe, Parameter::batch)) list = list.first(*count);
  if (has_setting(recipe, Parameter::order, "rows")) list = in_row_order(list, recipe.canvas);
  if (has_setting(recipe, Parameter::order, "shuffled")) list = shuffled(list, recipe.seed);
  // Colours come last, so that their runs are unbroken in any order.
  if (const auto colors = swept_count(recipe, Parameter::colors))
    list = in_color_runs(list, *colors, recipe.seed);
  return workload;
}

std::vector<Recipe> select_recipes(const Selection& selection,
                                   std::span<const Implementation> implementations,
                                   Inputs& inputs) {
  if (selection.inputs.empty() && selection.reading != datasets::ReadOptions{})
    throw Error("--fit, --join and --color apply to an --input file, not to a built-in workload");
  return selection.inputs.empty() ? catalogue_recipes(selection, implementations)
                                  : input_recipes(selection, inputs);
}

}  // namespace rasterbench::harness
