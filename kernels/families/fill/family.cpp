#include <array>

#include "kernels/core/reference_kernel.hpp"
#include "kernels/families/fill/scalar_fill.hpp"
#include "kernels/families/fill/simd.hpp"
#include "kernels/families/fill/span.hpp"
#include "kernels/families/fill/stack.hpp"

namespace rasterbench::kernels {
namespace {

template <auto draw_measuring_stack>
constexpr Kernel fill_kernel(std::string_view name, Technique technique,
                             std::string_view description) {
  return {
      .name = name,
      .technique = technique,
      .description = description,
      .draw = [](const CanvasView& canvas, const Batch& batch,
                 const Execution& execution) { draw_measuring_stack(canvas, batch, execution); },
      .draw_measuring_stack = draw_measuring_stack};
}

template <SeedFill P, Described Algorithm>
constexpr Kernel scalar_fill_kernel() {
  return fill_kernel<draw_scalar_fills<P, Algorithm>>(Algorithm::name, Technique::scalar,
                                                      Algorithm::description);
}

template <SeedFill P>
constexpr std::array fill_kernels = {
    reference_kernel<P>(),
    scalar_fill_kernel<P, StackFill>(),
    scalar_fill_kernel<P, SpanFill>(),
    fill_kernel<draw_simd_fills<P>>("simd", Technique::simd,
                                    "Spreads through a bit a pixel, 512 at a time, then paints"),
    fill_kernel<draw_simd_fills<P>>("auto", Technique::simd, "simd, always on one thread"),
};

template <SeedFill P>
constexpr Family fill_family(std::string_view name) {
  return {.name = name,
          .textbook_kernel = StackFill::name,
          .reads_canvas = true,
          .fills_area = true,
          .cover = cover_from_seed<P>,
          .kernels = fill_kernels<P>};
}

}  // namespace

const Family& family_of(std::type_identity<FloodFill> /*tag*/) {
  static constexpr Family family = fill_family<FloodFill>("flood");
  return family;
}

const Family& family_of(std::type_identity<BoundaryFill> /*tag*/) {
  static constexpr Family family = fill_family<BoundaryFill>("boundary");
  return family;
}

}  // namespace rasterbench::kernels
