#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "kernels/core/batch.hpp"
#include "kernels/core/rect.hpp"
#include "rasterbench/canvas.hpp"
#include "rasterbench/isa.hpp"

// A family is a pixel rule and a table of kernels. Their code uses these words, besides those of
// docs/glossary.md:
//
//   range check      the test, before any drawing, that a batch's values are within the limits
//   clip             the rectangle that a kernel may draw in: the canvas, or a band
//   pen              what receives a scalar algorithm's pixels, to store or to trace them
//   stretch          the consecutive steps of one part of a primitive, before they become pieces
//   contour          a conic's width at each height, from which its pixels follow
//   stamp            a small conic's pixels, worked out at compile time
//   trickle          a seed fill's way through narrow passages, one word of bits at a time
//   binning          finding the primitives that touch a band
//   zone             a few neighbouring bands, which do their first binning together
//   share            the part of a run of one colour that one thread marks
//   scalar fallback  a family's `scalar` loop, for where vectors cannot win
namespace rasterbench::kernels {

class Observer;
class Scheduler;
struct Costs;
struct Plan;
struct Planning;

enum class Promise : std::uint8_t {
  exact,  ///< The reference's bytes.
  near,   ///< Within Kernel::bound of the reference, both ways.
};

/// Which parts of an Execution a kernel heeds.
enum class Technique : std::uint8_t {
  reference,  ///< The rule itself: slow, and never ranked.
  scalar,     ///< One thread of baseline code.
  simd,       ///< One thread, on Execution::isa.
  tiles,      ///< Execution::isa on Execution::threads.
  automatic,  ///< As `tiles`, but uses fewer threads where that is faster.
};

constexpr bool heeds_isa(Technique technique) { return technique >= Technique::simd; }
constexpr bool heeds_threads(Technique technique) { return technique >= Technique::tiles; }

struct Execution {
  Isa isa = Isa::baseline;         ///< Must be one of supported_isas().
  int threads = 1;                 ///< At least 1.
  const Costs* costs = nullptr;    ///< To plan with. Null for the built-in ones.
  Scheduler* scheduler = nullptr;  ///< Null for the caller's oneTBB arena.
};

/// The most that a seed fill's stack or queue held at once.
struct StackPeak {
  std::size_t entries = 0;
  std::size_t bytes = 0;
};

struct Kernel {
  std::string_view name;
  Technique technique = Technique::scalar;
  Promise promise = Promise::exact;
  std::string_view description;

  /// The whole call: checks the limits, throwing Error with the canvas untouched, then draws.
  void (*draw)(const CanvasView& canvas, const Batch& batch, const Execution& execution) = nullptr;

  /// The plan that `draw` would follow. Null for a kernel that makes none.
  Plan (*plan)(const CanvasView& canvas, const Batch& batch, const Execution& execution) = nullptr;

  /// Where this is false, the kernel hands its work to another, so a race leaves it out.
  bool (*suits)(PixelFormat format, Isa isa) = nullptr;

  /// For a `near` kernel and a batch of one: how far, in whole pixels along each axis, one of its
  /// pixels may lie from the reference's nearest, and the other way round. Pixels just off the
  /// canvas count as neighbours.
  int (*bound)(const Batch& primitive, const Rect& canvas) = nullptr;

  /// Runs the loop that `draw` runs on a batch of one, on an endless canvas. May be null.
  void (*trace)(const Batch& primitive, Observer& observer) = nullptr;

  /// Does what `draw` does. Set for every seed fill but the reference.
  StackPeak (*draw_measuring_stack)(const CanvasView& canvas, const Batch& batch,
                                    const Execution& execution) = nullptr;
};

/// Receives the pixels left <= x < right of row y.
using SpanVisitor = std::function<void(int y, int left, int right)>;

/// A rule that many pictures meet. The reference draws one of them, and is judged like the others.
struct Tolerance {
  /// How far along each axis a pixel of such a picture can lie from the reference's nearest.
  int spread = 0;
  /// How `pixels`, all that a batch of one set on `canvas`, break the rule. Empty if they meet it.
  std::string (*judge)(const Batch& primitive, const Rect& canvas,
                       std::span<const Point> pixels) = nullptr;
};

struct Family {
  std::string_view name;
  /// The scalar kernel that courses teach, which the others are compared with.
  std::string_view textbook_kernel;
  /// Which pixels are set depends on what the canvas holds, so it must be restored between passes.
  bool reads_canvas = false;
  /// It sets runs of pixels, not a path of single ones, so a plain fill is what bounds its speed.
  bool fills_area = false;
  /// It mixes its colour with what a pixel holds. Which pixels, and at what cost, does not depend
  /// on the canvas, so passes may pile up.
  bool blends = false;

  /// The rule: visits the pixels inside `clip` that a batch of one sets, each once. Unless the
  /// family reads the canvas, `clip` may overhang it.
  void (*cover)(const CanvasView& canvas, const Rect& clip, const Batch& primitive,
                const SpanVisitor& visit) = nullptr;

  /// Where it is set, it judges `near` kernels in place of their bounds.
  const Tolerance* tolerance = nullptr;

  /// Null for a family whose kernels make no plans.
  const Planning* planning = nullptr;

  std::span<const Kernel> kernels;  ///< `auto` is the last.
};

}  // namespace rasterbench::kernels
