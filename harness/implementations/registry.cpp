#include "harness/implementations/registry.hpp"

#include <algorithm>

#include "harness/implementations/builtin.hpp"
#include "harness/implementations/limit.hpp"
#include "harness/implementations/plugins/loader.hpp"
#include "kernels/core/registry.hpp"

namespace rasterbench::harness {

Registry::Registry(const std::shared_ptr<const kernels::Costs>& costs) {
  for (const kernels::Family* family : kernels::families()) {
    for (const kernels::Kernel& kernel : family->kernels)
      add(builtin_implementation(*family, kernel, costs));
  }
  for (const kernels::Family* family : kernels::families()) add(limit_implementation(*family));
}

std::vector<Implementation> Registry::load(const std::string& file, reports::Role role) {
  const std::vector<LoadedImplementation> added = load_plugin(file, role);
  loaded_.insert(loaded_.end(), added.begin(), added.end());
  return {added.begin(), added.end()};
}

const LoadedImplementation& Registry::find(const Implementation& wanted) {
  const auto has_its_file = [&](const Implementation& each) { return each.file == wanted.file; };
  if (std::none_of(loaded_.begin(), loaded_.end(), has_its_file)) {
    // Each worker loads the file anew, and must not time code that was never verified.
    if (date_of(wanted.file) != wanted.file_date)
      throw Error(wanted.file + ": the file changed during the run");
    load(wanted.file, wanted.role);
  }
  for (const LoadedImplementation& each : loaded_) {
    if (has_its_file(each) && each.family == wanted.family && each.name == wanted.name) return each;
  }
  throw Error(wanted.file + ": it no longer offers " + wanted.full_name());
}

}  // namespace rasterbench::harness
