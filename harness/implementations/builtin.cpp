#include "harness/implementations/builtin.hpp"

#include "kernels/core/registry.hpp"
#include "kernels/tiles/workers.hpp"

namespace rasterbench::harness {
namespace {

class KernelDrawing final : public Drawing {
 public:
  KernelDrawing(const kernels::Kernel& kernel, const Task& task) : kernel_(kernel), task_(task) {
    // A row must run on as many threads as it says.
    if (task.execution.threads > kernels::available_threads())
      kernels::allow_more_threads_than_cores();
  }

  void draw() override { kernel_.draw(task_.canvas, task_.batch, task_.execution); }

 private:
  kernels::Kernel kernel_;
  Task task_;
};

}  // namespace

Implementation builtin_implementation(const kernels::Family& family,
                                      const kernels::Kernel& kernel) {
  return {
      .family = &family,
      .name = std::string(kernel.name),
      .promise = kernel.promise == kernels::Promise::exact ? Promise::exact : Promise::near,
      .technique = kernel.technique,
      .description = std::string(kernel.description),
      .bound = kernel.bound,
      .prepare =
          [kernel](const Task& task) { return std::make_unique<KernelDrawing>(kernel, task); },
  };
}

std::vector<Implementation> builtin_implementations() {
  std::vector<Implementation> registry;
  for (const kernels::Family* family : kernels::families()) {
    for (const kernels::Kernel& kernel : family->kernels) {
      registry.push_back(builtin_implementation(*family, kernel));
    }
  }
  return registry;
}

}  // namespace rasterbench::harness
