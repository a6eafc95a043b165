#include "harness/implementations/plugins/plugin_drawing.hpp"

#include <fmt/format.h>

#include <string>

namespace rasterbench::harness {
namespace {

class PluginDrawing final : public Drawing {
 public:
  PluginDrawing(const rb_kernel& kernel, const DrawCall& task)
      : kernel_(kernel),
        isa_(to_string(task.execution.isa)),
        task_{.canvas = {task.canvas.row(0), task.canvas.stride(), task.canvas.width(),
                         task.canvas.height(), format_bit(task.canvas.format())},
              .primitives = task.batch.data(),
              .count = task.batch.size(),
              .isa = isa_.c_str(),
              .threads = task.execution.threads,
              .kernel_data = kernel.data,
              .state = nullptr,
              .message = nullptr} {}
  PluginDrawing(const PluginDrawing&) = delete;
  PluginDrawing& operator=(const PluginDrawing&) = delete;
  ~PluginDrawing() override {
    if (prepared_ && kernel_.release) kernel_.release(&task_);
  }

  /// Whether the kernel takes the batch.
  bool prepare() {
    const rb_status status = kernel_.prepare ? kernel_.prepare(&task_) : RB_OK;
    if (status != RB_OK && status != RB_DECLINED) fail("prepare", status);
    prepared_ = status == RB_OK;
    return prepared_;
  }

  void load() override { call("load", kernel_.load); }
  void draw() override { call("draw", kernel_.draw); }
  void read_back() override { call("read_back", kernel_.read_back); }

 private:
  void call(const char* hook_name, rb_status (*hook)(rb_task*)) {
    const rb_status status = hook ? hook(&task_) : RB_OK;
    if (status != RB_OK) fail(hook_name, status);
  }

  [[noreturn]] void fail(const char* hook_name, rb_status status) const {
    std::string cause = task_.message ? task_.message : "it gave no reason";
    if (status == RB_DECLINED) {
      cause = "only prepare may decline a batch";
    } else if (status != RB_FAILED) {
      cause = fmt::format("{} is not a status", status);
    }
    throw KernelFailure(
        fmt::format("{}/{} failed in {}: {}", kernel_.family, kernel_.name, hook_name, cause));
  }

  rb_kernel kernel_;
  std::string isa_;
  rb_task task_;
  bool prepared_ = false;
};

}  // namespace

std::unique_ptr<Drawing> prepare_plugin_drawing(const rb_kernel& kernel, const DrawCall& task) {
  if ((kernel.formats & format_bit(task.canvas.format())) == 0) return nullptr;
  auto drawing = std::make_unique<PluginDrawing>(kernel, task);
  if (!drawing->prepare()) return nullptr;
  return drawing;
}

}  // namespace rasterbench::harness
