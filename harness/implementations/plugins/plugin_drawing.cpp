#include "harness/implementations/plugins/plugin_drawing.hpp"

#include <fmt/format.h>

#include <string>

namespace rasterbench::harness {
namespace {

class PluginDrawing final : public Drawing {
 public:
  PluginDrawing(const rb_kernel& kernel, ThreadSettings& settings, const DrawCall& call)
      : scope_(settings),
        kernel_(kernel),
        isa_(to_string(call.execution.isa)),
        task_{.canvas = {call.canvas.row(0), call.canvas.stride(), call.canvas.width(),
                         call.canvas.height(), format_bit(call.canvas.format())},
              .primitives = call.batch.data(),
              .count = call.batch.size(),
              .isa = isa_.c_str(),
              .threads = call.execution.threads,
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

  void load() override { run_hook("load", kernel_.load); }
  void draw() override { run_hook("draw", kernel_.draw); }
  void read_back() override { run_hook("read_back", kernel_.read_back); }

 private:
  void run_hook(const char* hook_name, rb_status (*hook)(rb_task*)) {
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

  SettingsScope scope_;
  rb_kernel kernel_;
  std::string isa_;
  rb_task task_;
  bool prepared_ = false;
};

}  // namespace

std::unique_ptr<Drawing> prepare_plugin_drawing(const rb_kernel& kernel, ThreadSettings& settings,
                                                const DrawCall& call) {
  if ((kernel.formats & format_bit(call.canvas.format())) == 0) return nullptr;
  auto drawing = std::make_unique<PluginDrawing>(kernel, settings, call);
  if (!drawing->prepare()) return nullptr;
  return drawing;
}

}  // namespace rasterbench::harness
