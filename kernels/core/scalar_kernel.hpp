#pragma once

#include <concepts>
#include <span>
#include <string_view>

#include "kernels/core/kernel.hpp"
#include "kernels/core/limits.hpp"
#include "kernels/core/surface.hpp"

namespace rasterbench::kernels {

template <class T>
concept Described = requires {
  { T::name } -> std::convertible_to<std::string_view>;
  { T::description } -> std::convertible_to<std::string_view>;
};

/// Draws one primitive at a time. One object serves a whole batch, so it can keep its buffers.
/// It may also have `static int bound(primitive, canvas)`, which makes its promise `near`, and
/// `static void trace(primitive, observer)`.
template <class T, class P>
concept ScalarAlgorithm = Described<T> && requires(T algorithm, Surface<Gray8> surface, P shape) {
  algorithm.draw(surface, shape);
};

/// Flattening gives every scalar kernel the same, complete inlining.
template <FamilyMember P, ScalarAlgorithm<P> Algorithm>
[[gnu::flatten]] void draw_each(const CanvasView& canvas, const Rect& clip,
                                std::span<const P> primitives) {
  with_surface(canvas, clip, [primitives](auto surface) {
    Algorithm algorithm;
    for (const P& primitive : primitives) algorithm.draw(surface, primitive);
  });
}

/// A copy of the loop for the whole canvas, whose clip test is shorter: two of its edges are 0.
template <FamilyMember P, ScalarAlgorithm<P> Algorithm>
[[gnu::flatten, gnu::noinline]] void draw_each(const CanvasView& canvas,
                                               std::span<const P> primitives) {
  draw_each<P, Algorithm>(canvas, bounds(canvas), primitives);
}

/// Draws a valid batch within a band. Where that is the canvas, it is the scalar kernel's own code.
template <FamilyMember P, ScalarAlgorithm<P> Algorithm>
void scalar_loop(const CanvasView& canvas, const Rect& band, std::span<const P> primitives) {
  if (band.height() == canvas.height()) return draw_each<P, Algorithm>(canvas, primitives);
  draw_each<P, Algorithm>(canvas, band, primitives);
}

template <FamilyMember P, ScalarAlgorithm<P> Algorithm>
void draw_scalar(const CanvasView& canvas, const Batch& batch, const Execution& /*execution*/) {
  check_limits(batch.as<P>());
  draw_each<P, Algorithm>(canvas, batch.as<P>());
}

/// The registry row of a scalar algorithm.
template <FamilyMember P, ScalarAlgorithm<P> Algorithm>
constexpr Kernel scalar_kernel() {
  Kernel kernel = {.name = Algorithm::name,
                   .description = Algorithm::description,
                   .draw = draw_scalar<P, Algorithm>};
  if constexpr (requires(P primitive) { Algorithm::bound(primitive, Rect{}); }) {
    kernel.promise = Promise::near;
    kernel.bound = [](const Batch& primitive, const Rect& canvas) {
      return Algorithm::bound(primitive.as<P>().front(), canvas);
    };
  }
  if constexpr (requires(P primitive, Observer & observer) {
                  Algorithm::trace(primitive, observer);
                }) {
    kernel.trace = [](const Batch& primitive, Observer& observer) {
      check_limits(primitive.as<P>());
      Algorithm::trace(primitive.as<P>().front(), observer);
    };
  }
  return kernel;
}

}  // namespace rasterbench::kernels
