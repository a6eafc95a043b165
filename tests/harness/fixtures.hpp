#pragma once

#include <gmock/gmock.h>

#include <cstring>
#include <fstream>
#include <functional>
#include <string>
#include <utility>

#include "datasets/scene/family_workload.hpp"
#include "datasets/scene/reader.hpp"
#include "harness/execution/executor.hpp"
#include "harness/implementations/implementation.hpp"
#include "harness/selection/recipe.hpp"
#include "kernels/core/registry.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::harness {

using reports::contents_of;
using reports::FolderTest;
using reports::Row;
using reports::Status;
using testing::ElementsAre;
using testing::HasSubstr;

using DrawFunction = std::function<void(const DrawCall&)>;

class FunctionDrawing final : public Drawing {
 public:
  FunctionDrawing(DrawFunction function, const DrawCall& task)
      : function_(std::move(function)), task_(task) {}
  void draw() override { function_(task_); }

 private:
  DrawFunction function_;
  DrawCall task_;
};

/// A line kernel that `function` stands for. If it is `near`, its bound is one pixel.
inline LoadedImplementation line_implementation(Promise promise, const DrawFunction& function) {
  return {{.family = "line", .name = "on-trial", .promise = promise},
          [](const kernels::Batch&, const kernels::Rect&) { return 1; },
          [function](const DrawCall& call) {
            return std::make_unique<FunctionDrawing>(function, call);
          }};
}

inline void draw_line(const CanvasView& canvas, const Line& line) {
  draw_reference(canvas, kernels::Batch(std::span(&line, 1)));
}

inline void draw_correctly(const DrawCall& task) { draw_reference(task.canvas, task.batch); }

/// The first family of a scene.
inline datasets::Workload workload_of(std::string_view scene) {
  const datasets::Scene parsed = datasets::parse_scene(scene);
  return family_workload(parsed, parsed.lists.front().family());
}

/// An executor in this process, with a scene as its input.
class SceneExecutor : public Executor {
 public:
  explicit SceneExecutor(std::string_view scene) : Executor({.isolates = false}) {
    std::ofstream(file_.path()) << scene;
  }

  Races races(Selection selection) {
    selection.inputs = {file_.path()};
    selection.without_peers = true;
    selection.warns_of_inputs = false;
    return resolve(selection).races;
  }

 private:
  os::ScratchFile file_;
};

/// The row of `implementation` on the lines of `scene`, unless it declines them.
inline std::vector<Row> verified_rows(const LoadedImplementation& implementation,
                                      std::string_view scene, PixelFormat format,
                                      OutputFolder* pictures = nullptr) {
  SceneExecutor executor(scene);
  executor.here().registry.add(implementation);
  const Races races =
      executor.races({.kernels = {{implementation.full_name()}}, .formats = {format}});
  return rows_of(executor.verify(races.at(0), pictures));
}

inline Races built_in_races(const Selection& selection) {
  Inputs none;
  return resolve(selection, Registry().all(), none).races;
}

inline datasets::Workload workload_of(const Race& race) {
  Inputs none;
  return make_workload(race.recipe, none);
}

}  // namespace rasterbench::harness
