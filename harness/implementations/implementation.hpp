#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "kernels/core/kernel.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

enum class Promise : std::uint8_t {
  exact,     ///< The reference's bytes.
  near,      ///< Within Implementation::bound of the reference, both ways.
  own_rule,  ///< Another library's pixels. The difference is reported and never fails.
  none,      ///< Draws no shape. Only writing outside the canvas fails.
};

/// "exact", "near" or "own-rule"; empty for Promise::none.
std::string_view to_string(Promise promise);

/// What an implementation is asked to draw. The canvas and the primitives outlive the Drawing.
struct DrawCall {
  CanvasView canvas;
  kernels::Batch batch;
  kernels::Execution execution{};
  std::uint64_t pixels = 0;  ///< What the reference sets for the whole workload.
};

/// An implementation's own report that it could not draw. In verification it fails the row.
class KernelFailure : public Error {
 public:
  using Error::Error;
};

/// An implementation made ready for one DrawCall. Only `draw` is timed.
class Drawing {
 public:
  virtual ~Drawing() = default;

  /// Copies the canvas into the implementation's own surface, if it has one. Called before the
  /// first `draw`, and again whenever the canvas has been restored.
  virtual void load() {}
  /// One whole pass. It keeps nothing that it computed for the next.
  virtual void draw() = 0;
  /// Copies the implementation's own surface, if it has one, into the canvas.
  virtual void read_back() {}
};

/// Anything that can enter a race: a built-in kernel, a plug-in, a peer or a ceiling.
struct Implementation {
  const kernels::Family* family = nullptr;
  std::string name{};
  reports::Role role = reports::Role::builtin;
  Promise promise = Promise::exact;
  /// Decides which instruction sets and thread counts it is run with.
  kernels::Technique technique = kernels::Technique::scalar;
  std::string description{};
  std::string version{};
  std::filesystem::path file{};  ///< The shared library of a plug-in or a peer.
  std::vector<PixelFormat> formats{PixelFormat::gray8, PixelFormat::rgba32};
  bool (*suits)(PixelFormat format, Isa isa) = nullptr;  ///< As Kernel::suits.

  /// As Kernel::bound. Required with Promise::near.
  std::function<int(const kernels::Batch& primitive, const kernels::Rect& canvas)> bound{};

  /// Untimed. It may change the representation, but does none of the drawing's arithmetic. Returns
  /// null for a batch that the implementation does not offer, such as a fill rule that it lacks.
  std::function<std::unique_ptr<Drawing>(const DrawCall&)> prepare{};

  [[nodiscard]] bool is_reference() const { return technique == kernels::Technique::reference; }
  /// "family/name".
  [[nodiscard]] std::string full_name() const;
};

/// An implementation with one instruction set and thread count: one row of a race.
struct Case {
  const Implementation* implementation = nullptr;
  kernels::Execution execution{};
};

/// Prepares, draws once and reads back. Returns false if the implementation does not offer the
/// batch.
bool draw_once(const Implementation& implementation, const DrawCall& task);

}  // namespace rasterbench::harness
