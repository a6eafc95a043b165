#include "harness/implementations/implementation.hpp"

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

std::string Implementation::full_name() const { return std::string(family->name) + "/" + name; }

bool draw_once(const Implementation& implementation, const DrawCall& task) {
  const std::unique_ptr<Drawing> drawing = implementation.prepare(task);
  if (!drawing) return false;
  drawing->load();
  drawing->draw();
  drawing->read_back();
  return true;
}

}  // namespace rasterbench::harness
