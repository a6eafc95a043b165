#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"

namespace rasterbench::kernels {

#if defined(__x86_64__)
/// Clears the upper halves of the vector registers when it goes out of scope. While they are in
/// use, every later SSE instruction of the caller's is slow, and GCC 12 forgets to clear them on a
/// path that ends by calling a function of the same file.
struct WideRegisterScope {
  WideRegisterScope() = default;
  WideRegisterScope(const WideRegisterScope&) = delete;
  WideRegisterScope& operator=(const WideRegisterScope&) = delete;
  [[gnu::noinline, gnu::target("avx")]] ~WideRegisterScope() { __builtin_ia32_vzeroupper(); }
};
#endif

/// Calls `run.operator()<isa>()`, turning the instruction set into a template argument.
template <class Run>
decltype(auto) with_isa(Isa isa, Run run) {
#if defined(__x86_64__)
  if (isa == Isa::avx512 || isa == Isa::avx2) {
    const WideRegisterScope scope;
    if (isa == Isa::avx512) return run.template operator()<Isa::avx512>();
    return run.template operator()<Isa::avx2>();
  }
  if (isa == Isa::sse4_2) return run.template operator()<Isa::sse4_2>();
  return run.template operator()<Isa::baseline>();
#else
  static_cast<void>(isa);  // NEON is part of every AArch64 CPU's baseline.
  return run.template operator()<Isa::neon>();
#endif
}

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
