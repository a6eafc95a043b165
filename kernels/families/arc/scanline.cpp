#include "kernels/families/arc/scanline.hpp"

namespace rasterbench::kernels {

void draw_wedge_by_rows(const CanvasView& canvas, const Rect& clip, const Arc& arc) {
  with_surface(canvas, clip, [&](auto surface) { draw_slices(surface, arc); });
}

void draw_wedge_by_rows(const CanvasView& canvas, const Rect& clip, const Sector& sector) {
  with_surface(canvas, clip, [&](auto surface) { draw_slices(surface, sector); });
}

}  // namespace rasterbench::kernels
