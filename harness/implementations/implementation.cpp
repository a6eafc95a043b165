#include "harness/implementations/implementation.hpp"

#include <algorithm>

namespace rasterbench::harness {

std::string_view to_string(Promise promise) {
  switch (promise) {
    case Promise::exact:
      return "exact";
    case Promise::near:
      return "near";
    case Promise::own_rule:
      return "own-rule";
    case Promise::none:
      break;
  }
  return "";
}

bool Implementation::suits(Target target) const {
  return !suited || std::find(suited->begin(), suited->end(), target) != suited->end();
}

std::vector<std::string> full_names(std::span<const Implementation> implementations) {
  std::vector<std::string> names;
  for (const Implementation& each : implementations) names.push_back(each.full_name());
  return names;
}

bool draw_once(const LoadedImplementation& implementation, const DrawCall& call) {
  const std::unique_ptr<Drawing> drawing = implementation.prepare(call);
  if (!drawing) return false;
  drawing->load();
  drawing->draw();
  drawing->read_back();
  return true;
}

}  // namespace rasterbench::harness
