#pragma once

#include <gmock/gmock.h>

#include <cstring>
#include <functional>
#include <string>
#include <utility>

#include "datasets/scene/reader.hpp"
#include "harness/execution/runner.hpp"
#include "harness/implementations/implementation.hpp"
#include "harness/selection/sources.hpp"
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
inline Implementation line_implementation(Promise promise, const DrawFunction& function) {
  return {.family = &kernels::family_of<Line>(),
          .name = "on-trial",
          .promise = promise,
          .bound = [](const kernels::Batch&, const kernels::Rect&) { return 1; },
          .prepare =
              [function](const DrawCall& task) {
                return std::make_unique<FunctionDrawing>(function, task);
              }};
}

inline void draw_line(const CanvasView& canvas, const Line& line) {
  draw_reference(canvas, kernels::Batch(std::span(&line, 1)));
}

inline void draw_correctly(const DrawCall& task) { draw_reference(task.canvas, task.batch); }

/// The first family of a scene.
inline datasets::Workload workload_of(std::string_view scene) {
  return split_by_family(datasets::parse_scene(scene), "scene").front();
}

inline Race race_on(const datasets::Workload& workload, PixelFormat format,
                    std::vector<Case> cases) {
  return {{workload.name, &workload.primitives.family(), workload.canvas,
           [workload] { return workload; }},
          format,
          std::move(cases)};
}

}  // namespace rasterbench::harness
