// One build of the scalar loops, as a plug-in. RASTERBENCH_FLAGS is the build's flags, as text.
// A kernel is named like "dda@GCC 12.2 -O2", and has the part after the @ as its version.
//
// It uses no strings or vectors. A newer compiler's would need a newer C++ library than the one
// that the program has loaded.
#include "rasterbench/plugin.h"

#include <array>
#include <cstdio>

#include "harness/study/standalone/loops.hpp"

namespace rasterbench::kernels {
namespace {

using Name = std::array<char, 256>;

Name build_name() {
  Name name{};
#ifdef __clang__
  std::snprintf(name.data(), name.size(), "Clang %d.%d %s", __clang_major__, __clang_minor__,
                RASTERBENCH_FLAGS);
#else
  std::snprintf(name.data(), name.size(), "GCC %d.%d %s", __GNUC__, __GNUC_MINOR__,
                RASTERBENCH_FLAGS);
#endif
  return name;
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
    Name& name = names_[added_];
    std::snprintf(name.data(), name.size(), "%s@%.200s", Algorithm::name.data(), build_.data());
    rb_kernel& kernel = kernels_[added_++];
    kernel.family = family;
    kernel.name = name.data();
    kernel.description = Algorithm::description.data();
    kernel.version = build_.data();
    constexpr bool is_near = requires(Primitive shape) { Algorithm::bound(shape, Rect{}); };
    kernel.promise = is_near ? RB_NEAR : RB_EXACT;
    // What the library's own near kernels are held to on a canvas of 1920 by 1080.
    kernel.bound = is_near ? 1 : 0;
    kernel.formats = RB_RGBA32;
    kernel.draw = draw_task<Algorithm, Primitive>;
  }

  static constexpr std::size_t loops = std::tuple_size_v<FloatingLoops> +
                                       std::tuple_size_v<SteppingLoops> +
                                       std::tuple_size_v<CircleLoops>;

  Name build_ = build_name();
  std::array<Name, loops> names_{};
  std::array<rb_kernel, loops> kernels_{};
  std::size_t added_ = 0;
  rb_plugin plugin_{};
};

}  // namespace
}  // namespace rasterbench::kernels

const rb_plugin* rasterbench_plugin() {
  static const rasterbench::kernels::KernelTable table;
  return table.plugin();
}
