#include "harness/study/trace/subject.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "datasets/scene/commands.hpp"
#include "datasets/scene/writer.hpp"
#include "kernels/core/registry.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

std::vector<std::string_view> traceable_kernels(const kernels::Family& family) {
  std::vector<std::string_view> names;
  for (const kernels::Kernel& kernel : family.kernels) {
    if (kernel.trace) names.push_back(kernel.name);
  }
  return names;
}

const kernels::Family& find_traceable_family(std::string_view name) {
  const kernels::Family& named = kernels::find_family(name);
  if (!traceable_kernels(named).empty()) return named;
  std::vector<std::string_view> names;
  for (const kernels::Family* family : kernels::families()) {
    if (!traceable_kernels(*family).empty()) names.push_back(family->name);
  }
  throw Error(fmt::format("{} has no trace; these families do: {}", name, fmt::join(names, ", ")));
}

const kernels::Kernel& find_traceable_kernel(const kernels::Family& family, std::string_view name) {
  if (const std::size_t slash = name.find('/'); slash != std::string_view::npos) {
    if (name.substr(0, slash) != family.name) {
      throw Error(fmt::format("--kernel: '{}' is not of the {} family", name, family.name));
    }
    name.remove_prefix(slash + 1);
  }
  const kernels::Kernel& kernel = kernels::find_kernel(family, name);
  if (kernel.trace) return kernel;
  throw Error(fmt::format("{}/{} has no trace; these kernels do: {}", family.name, name,
                          fmt::join(traceable_kernels(family), ", ")));
}

}  // namespace

datasets::PrimitiveList read_shape(std::string_view command_name, std::string_view values) {
  const datasets::Command& command = datasets::find_command(command_name);
  datasets::Arguments arguments(values);
  arguments.set_usage(command.name, command.values);
  datasets::SceneBuilder builder;
  command.read(arguments, builder);
  arguments.require_end();
  const datasets::Scene scene = std::move(builder).finish();
  if (scene.lists.size() != 1 || scene.lists[0].size() != 1)
    throw Error(
        fmt::format("a trace shows one shape, and this '{}' does not make one", command.name));
  return scene.lists[0];
}

std::string TraceSubject::scene_line() const { return datasets::scene_line(primitive.batch()); }

TraceSubject make_trace_subject(std::string_view family_name, std::string_view values,
                                std::span<const std::string> kernel_names) {
  const kernels::Family& family = find_traceable_family(family_name);
  if (kernel_names.size() > 2) throw Error("--kernel: give one kernel, or two to compare");
  TraceSubject subject{read_shape(family.name, values), {}};
  for (const std::string& name : kernel_names) {
    subject.kernels.push_back(&find_traceable_kernel(family, name));
  }
  if (kernel_names.empty()) {
    subject.kernels.push_back(&find_traceable_kernel(family, family.textbook_kernel));
  }
  return subject;
}

}  // namespace rasterbench::harness
