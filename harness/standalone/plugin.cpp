// One build of the scalar loops, as a plug-in. RASTERBENCH_FLAGS is the build's flags, as text.
// A kernel is named like "dda@GCC 12.2 -O2", and has the part after the @ as its version.
#include "rasterbench/plugin.h"

#include <deque>
#include <string>
#include <vector>

#include "harness/standalone/loops.hpp"

namespace rasterbench::kernels {
namespace {

std::string build_name() {
#ifdef __clang__
  const std::string compiler =
      "Clang " + std::to_string(__clang_major__) + "." + std::to_string(__clang_minor__);
#else
  const std::string compiler =
      "GCC " + std::to_string(__GNUC__) + "." + std::to_string(__GNUC_MINOR__);
#endif
  return compiler + " " RASTERBENCH_FLAGS;
}

template <class Algorithm, class Primitive>
rb_status draw_task(rb_task* task) {
  const rb_canvas& canvas = task->canvas;
  draw_all<Algorithm, Rgba32>(
      canvas.pixels, canvas.stride, canvas.width, canvas.height,
      std::span(static_cast<const Primitive*>(task->primitives), task->count));
  return RB_OK;
}

class KernelTable {
 public:
  KernelTable() {
    for_each_loop<FloatingLoops>(
        [this]<class Loop>(Loop) { add<FloatingLine<Loop>, Line>("line"); });
    for_each_loop<SteppingLoops>(
        [this]<class Loop>(Loop) { add<SteppedLine<Loop>, Line>("line"); });
    for_each_loop<CircleLoops>(
        [this]<class Loop>(Loop) { add<MirroredOutline<Circle, Loop>, Circle>("circle"); });
    plugin_ = {RB_PLUGIN_VERSION, sizeof(rb_kernel), kernels_.data(), kernels_.size()};
  }

  [[nodiscard]] const rb_plugin* plugin() const { return &plugin_; }

 private:
  template <class Algorithm, class Primitive>
  void add(const char* family) {
    rb_kernel& kernel = kernels_.emplace_back();
    kernel.family = family;
    kernel.name = names_.emplace_back(std::string(Algorithm::name) + "@" + build_).c_str();
    kernel.description = Algorithm::description.data();
    kernel.version = build_.c_str();
    constexpr bool is_near = requires(Primitive shape) { Algorithm::bound(shape, Rect{}); };
    kernel.promise = is_near ? RB_NEAR : RB_EXACT;
    // What the library's own near kernels are held to on a canvas of 1920 by 1080.
    kernel.bound = is_near ? 1 : 0;
    kernel.formats = RB_RGBA32;
    kernel.draw = draw_task<Algorithm, Primitive>;
  }

  std::string build_ = build_name();
  std::deque<std::string> names_;  // A deque never moves its elements.
  std::vector<rb_kernel> kernels_;
  rb_plugin plugin_{};
};

}  // namespace
}  // namespace rasterbench::kernels

const rb_plugin* rasterbench_plugin() {
  static const rasterbench::kernels::KernelTable table;
  return table.plugin();
}
