#pragma once

#include <span>
#include <tuple>

#include "kernels/families/circle/bresenham.hpp"
#include "kernels/families/circle/dda.hpp"
#include "kernels/families/circle/direct.hpp"
#include "kernels/families/circle/midpoint.hpp"
#include "kernels/families/line/bresenham.hpp"
#include "kernels/families/line/bresenham_branchless.hpp"
#include "kernels/families/line/dda.hpp"
#include "kernels/families/line/dda_fixed.hpp"
#include "kernels/families/line/dda_slope.hpp"
#include "kernels/families/line/dda_truncate.hpp"
#include "kernels/families/line/direct.hpp"
#include "kernels/families/line/double_step.hpp"
#include "kernels/families/line/midpoint.hpp"
#include "kernels/families/line/run_slice.hpp"

// The library's scalar line and circle loops, without the rest of the library. scripts/claims
// compiles the two programs in this folder from them, with other compilers and for another CPU.
namespace rasterbench::kernels {

using FloatingLoops =
    std::tuple<DirectLine, SlopeDdaLine, DdaLine, DoubleDdaLine, LrintDdaLine, TruncatingDdaLine>;
using SteppingLoops = std::tuple<FixedPointDdaLine, BresenhamLine, BranchlessBresenhamLine,
                                 MidpointLine, DoubleStepLine, RunSliceLine>;
using CircleLoops = std::tuple<DirectCircle, DdaCircle, MidpointCircle, BresenhamCircle>;

/// Calls `visit` with each of the `Loops`.
template <class Loops>
void for_each_loop(auto visit) {
  std::apply([&visit](auto... loops) { (visit(loops), ...); }, Loops{});
}

/// Inlined as the library's own scalar kernels are.
template <class Algorithm, PixelType Pixel, class Primitive>
// NOLINTNEXTLINE(readability-non-const-parameter): the surface writes through it.
[[gnu::flatten, gnu::noinline]] void draw_all(std::uint8_t* pixels, std::ptrdiff_t stride,
                                              int width, int height,
                                              std::span<const Primitive> primitives) {
  const Surface<Pixel> surface{pixels, stride, {0, 0, width, height}};
  for (const Primitive& primitive : primitives) Algorithm::draw(surface, primitive);
}

}  // namespace rasterbench::kernels
