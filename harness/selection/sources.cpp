#include "harness/selection/sources.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "datasets/scene/off_canvas.hpp"
#include "datasets/scene/reader.hpp"
#include "datasets/scene/writer.hpp"
#include "datasets/workloads/catalogue.hpp"
#include "harness/system/console.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

using datasets::PrimitiveList;
using datasets::Workload;

std::vector<Source> catalogue_sources(const Selection& selection) {
  std::vector<std::string> names;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue())
    names.emplace_back(entry.name);
  selection.workloads.require_matches("workload", names);

  const Suite& suite = suite_of(selection);
  std::vector<Source> sources;
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    if (suite.quick_workloads_only && !entry.in_quick_suite) continue;
    if (!selection.workloads.selects(entry.name)) continue;
    for (const auto canvas : chosen_or(selection.canvases, {suite.canvas})) {
      for (const std::uint64_t seed : chosen_or(selection.seeds, {datasets::default_seed})) {
        sources.push_back({std::string(entry.name), &kernels::find_family(entry.family), canvas,
                           [&entry, canvas, seed] { return make_workload(entry, canvas, seed); },
                           seed});
      }
    }
  }
  return sources;
}

/// The file's own name, so that results compare between machines, unless two inputs share it.
std::string input_name(const std::string& path, std::span<const std::string> all_paths) {
  if (path == "-") return "stdin";
  const std::filesystem::path name = std::filesystem::path(path).filename();
  const auto namesakes = std::count_if(
      all_paths.begin(), all_paths.end(),
      [&name](const auto& other) { return std::filesystem::path(other).filename() == name; });
  return namesakes > 1 ? path : name.string();
}

std::vector<Source> input_sources(const Selection& selection) {
  const std::vector<std::string> paths = chosen_or(selection.inputs, {});
  std::vector<std::string> names;
  std::vector<Source> sources;
  for (const std::string& path : paths) {
    const datasets::Input input = selection.read_input(path);
    const std::string& name = names.emplace_back(input_name(path, paths));
    if (!selection.workloads.selects(name)) continue;
    for (const auto canvas : chosen_or(selection.canvases, {input.canvas()})) {
      const datasets::Scene scene = input.on(canvas);
      if (scene.lists.empty()) throw Error(fmt::format("{}: holds nothing to draw", path));
      if (selection.warn) {
        for (const std::string& warning : datasets::off_canvas_warnings(scene, name))
          selection.warn(warning);
      }
      for (const Workload& workload : split_by_family(scene, name)) {
        sources.push_back(
            {name, &workload.primitives.family(), canvas, [workload] { return workload; }});
      }
    }
  }
  selection.workloads.require_matches("workload", names);
  return sources;
}

/// By way of scene text, the one form that every family has and that can be joined.
PrimitiveList concatenate(std::span<const PrimitiveList> lists) {
  if (lists.size() == 1) return lists.front();
  std::string text;
  for (const PrimitiveList& list : lists) text += datasets::scene_text(list.batch());
  return datasets::parse_scene(text).lists.front();
}

}  // namespace

std::vector<Source> select_sources(const Selection& selection) {
  return selection.inputs.empty() ? catalogue_sources(selection) : input_sources(selection);
}

datasets::Scene read_scene_on(const std::string& path, std::optional<datasets::CanvasSize> canvas) {
  const datasets::Input input = datasets::read_input(path);
  datasets::Scene scene = input.on(canvas.value_or(input.canvas()));
  for (const std::string& warning : datasets::off_canvas_warnings(scene, input_name(path, {})))
    print_note(warning);
  return scene;
}

std::vector<Workload> split_by_family(const datasets::Scene& scene, const std::string& name) {
  std::vector<Workload> workloads;
  for (const kernels::Family* family : kernels::families()) {
    std::vector<PrimitiveList> own;
    std::vector<PrimitiveList> others;
    std::ptrdiff_t backdrop_size = 0;
    for (const PrimitiveList& list : scene.lists) {
      const bool is_own = &list.family() == family;
      (is_own ? own : others).push_back(list);
      if (is_own && family->reads_canvas) backdrop_size = std::ssize(others);
    }
    if (own.empty()) continue;
    workloads.push_back({.name = name,
                         .canvas = scene.canvas.value_or(datasets::default_canvas),
                         .backdrop = {others.begin(), others.begin() + backdrop_size},
                         .primitives = concatenate(own)});
  }
  return workloads;
}

}  // namespace rasterbench::harness
