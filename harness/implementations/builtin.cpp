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
  KernelDrawing(const kernels::Kernel& kernel, const DrawCall& task, const kernels::Costs* costs)
      : kernel_(kernel), task_(task) {
    task_.execution.costs = costs;
    // A row must run on as many threads as it says.
    if (task.execution.threads > kernels::available_threads())
      task_.execution.scheduler = &scheduler_for(task.execution.threads);
  }

  void draw() override { kernel_.draw(task_.canvas, task_.batch, task_.execution); }

 private:
  kernels::Kernel kernel_;
  DrawCall task_;
};

}  // namespace

Implementation builtin_implementation(const kernels::Family& family, const kernels::Kernel& kernel,
                                      const std::shared_ptr<const kernels::Costs>& costs) {
  return {
      .family = &family,
      .name = std::string(kernel.name),
      .promise = kernel.promise == kernels::Promise::exact ? Promise::exact : Promise::near,
      .technique = kernel.technique,
      .description = std::string(kernel.description),
      .suits = kernel.suits,
      .bound = kernel.bound,
      .prepare =
          [kernel, costs](const DrawCall& task) {
            return std::make_unique<KernelDrawing>(kernel, task, costs.get());
          },
  };
}

std::vector<Implementation> builtin_implementations(
    const std::shared_ptr<const kernels::Costs>& costs) {
  std::vector<Implementation> registry;
  for (const kernels::Family* family : kernels::families()) {
    for (const kernels::Kernel& kernel : family->kernels) {
      registry.push_back(builtin_implementation(*family, kernel, costs));
    }
  }
  return registry;
}

}  // namespace rasterbench::harness
