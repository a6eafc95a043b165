#include "harness/implementations/builtin.hpp"

#include <map>

#include "kernels/core/registry.hpp"
#include "kernels/machine/workers.hpp"

namespace rasterbench::harness {
namespace {

/// Kept, because an arena takes too long to set up for each drawing.
kernels::Scheduler& scheduler_for(int threads) {
  static std::map<int, std::unique_ptr<kernels::Scheduler>> schedulers;
  std::unique_ptr<kernels::Scheduler>& scheduler = schedulers[threads];
  if (!scheduler) scheduler = kernels::oversubscribing_scheduler(threads);
  return *scheduler;
}

class KernelDrawing final : public Drawing {
 public:
  KernelDrawing(const kernels::Kernel& kernel, const DrawCall& call, const kernels::Costs* costs)
      : kernel_(kernel), call_(call) {
    call_.execution.costs = costs;
    // A row must run on as many threads as it says.
    if (call.execution.threads > kernels::available_threads())
      call_.execution.scheduler = &scheduler_for(call.execution.threads);
  }

  void draw() override { kernel_.draw(call_.canvas, call_.batch, call_.execution); }

 private:
  kernels::Kernel kernel_;
  DrawCall call_;
};

std::optional<std::vector<Target>> suited_targets(const kernels::Kernel& kernel) {
  if (kernel.suits == nullptr) return std::nullopt;
  std::vector<Target> targets;
  for (const PixelFormat format : kernels::pixel_formats) {
    for (const Isa isa : supported_isas()) {
      if (kernel.suits(format, isa)) targets.push_back({format, isa});
    }
  }
  return targets;
}

}  // namespace

LoadedImplementation builtin_implementation(const kernels::Family& family,
                                            const kernels::Kernel& kernel,
                                            const std::shared_ptr<const kernels::Costs>& costs) {
  return {{.family = std::string(family.name),
           .name = std::string(kernel.name),
           .promise = kernel.promise == kernels::Promise::exact ? Promise::exact : Promise::near,
           .technique = kernel.technique,
           .is_textbook = kernel.name == family.textbook_kernel,
           .description = std::string(kernel.description),
           .suited = suited_targets(kernel)},
          kernel.bound,
          [kernel, costs](const DrawCall& call) {
            return std::make_unique<KernelDrawing>(kernel, call, costs.get());
          }};
}

}  // namespace rasterbench::harness
