#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"
#include "kernels/core/with_isa.hpp"

namespace rasterbench::kernels {

/// Draws a valid batch. A family's *.isa.cpp file specialises it for each instruction set.
template <Isa isa, FamilyMember P>
void draw_vectorized(const CanvasView& canvas, const Rect& clip, std::span<const P> batch);

/// Lanes hold byte offsets from the clip's first row in 32 bits, so a clip that spans more is drawn
/// in slabs.
template <FamilyMember P>
void draw_in_slabs(Isa isa, const CanvasView& canvas, const Rect& clip, std::span<const P> batch) {
  constexpr std::ptrdiff_t slab_bytes = std::ptrdiff_t{1} << 30;
  const auto draw = [&](const Rect& slab) {
    with_isa(isa, [&]<Isa chosen>() { draw_vectorized<chosen>(canvas, slab, batch); });
  };
  if (canvas.stride() * clip.height() <= slab_bytes) [[likely]] {
    return draw(clip);
  }
  const int rows = std::max(1, static_cast<int>(slab_bytes / canvas.stride()));
  for (int top = clip.top; top < clip.bottom; top += rows)
    draw({clip.left, top, clip.right, std::min(top + rows, clip.bottom)});
}

template <FamilyMember P>
[[gnu::flatten]] void draw_simd(const CanvasView& canvas, const Batch& batch,
                                const Execution& execution) {
  check_limits(batch.as<P>(), execution.isa);
  draw_in_slabs(execution.isa, canvas, bounds(canvas), batch.as<P>());
}

template <FamilyMember P>
constexpr Kernel simd_kernel(std::string_view description) {
  return {.name = "simd",
          .technique = Technique::simd,
          .description = description,
          .draw = draw_simd<P>};
}

}  // namespace rasterbench::kernels
