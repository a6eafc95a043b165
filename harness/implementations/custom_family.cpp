#include "harness/implementations/custom_family.hpp"

#include <array>

#include "kernels/core/kernel.hpp"

namespace rasterbench::harness {
namespace {

struct OwnWork {
  Color color;
};

const kernels::Family& family_of(std::type_identity<OwnWork> /*tag*/) {
  static const std::array table = {kernels::Kernel{
      .name = "reference",
      .technique = kernels::Technique::reference,
      .description = "",
      .draw = [](const CanvasView&, const kernels::Batch&, const kernels::Execution&) {}}};
  // A routine may blend with the canvas or fill by it, so every pass starts on a fresh one.
  static const kernels::Family family{
      .name = custom_family_name, .textbook_kernel = "", .reads_canvas = true, .kernels = table};
  return family;
}

}  // namespace

datasets::PrimitiveList custom_work() { return datasets::PrimitiveList(std::vector<OwnWork>()); }

}  // namespace rasterbench::harness
