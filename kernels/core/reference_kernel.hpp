#pragma once

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"
#include "kernels/core/surface.hpp"

namespace rasterbench::kernels {

/// Family::cover for a family whose header declares its rule as
/// `void cover(const P&, const Rect& clip, const SpanVisitor&)`.
template <FamilyMember P>
void cover_by_rule(const CanvasView& /*canvas*/, const Rect& clip, const Batch& primitive,
                   const SpanVisitor& visit) {
  cover(primitive.as<P>().front(), clip, visit);
}

template <FamilyMember P>
void draw_reference(const CanvasView& canvas, const Batch& batch, const Execution& /*execution*/) {
  const std::span<const P> primitives = batch.as<P>();
  check_limits(primitives);
  with_surface(canvas, bounds(canvas), [&]<PixelType Pixel>(Surface<Pixel> surface) {
    Pixel value{};
    const SpanVisitor paint = [&](int y, int left, int right) {
      for (int x = left; x < right; ++x) surface.set(x, y, value);
    };
    for (std::size_t i = 0; i < primitives.size(); ++i) {
      value = encode<Pixel>(primitives[i].color);
      batch.family().cover(canvas, surface.clip, batch.slice(i, 1), paint);
    }
  });
}

/// The registry row that paints whatever the family's rule covers.
template <FamilyMember P>
constexpr Kernel reference_kernel() {
  return {.name = "reference",
          .technique = Technique::reference,
          .description = "The pixel rule, stated directly",
          .draw = draw_reference<P>};
}

}  // namespace rasterbench::kernels
