#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kernels/core/kernel.hpp"
#include "rasterbench/error.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

enum class Promise : std::uint8_t {
  exact,     ///< The reference's bytes.
  near,      ///< Within LoadedImplementation::bound of the reference, both ways.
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

/// A pixel format with an instruction set.
struct Target {
  PixelFormat format = PixelFormat::gray8;
  Isa isa = Isa::baseline;

  friend bool operator==(Target, Target) = default;
};

/// Anything that can enter a race: a built-in kernel, a plug-in, a peer or a ceiling. This is plain
/// data, so a process can choose among implementations without loading their code.
struct Implementation {
  std::string family{};
  std::string name{};
  reports::Role role = reports::Role::builtin;
  Promise promise = Promise::exact;
  /// Decides which instruction sets and thread counts it is run with.
  kernels::Technique technique = kernels::Technique::scalar;
  bool is_textbook = false;
  std::string description{};
  std::string version{};
  std::string file{};                           ///< The shared library of a plug-in or a peer.
  std::filesystem::file_time_type file_date{};  ///< When that was last written.
  std::vector<PixelFormat> formats{PixelFormat::gray8, PixelFormat::rgba32};
  /// For a kernel that mostly hands its work to another: where, on this CPU, it does not.
  std::optional<std::vector<Target>> suited{};

  [[nodiscard]] bool is_reference() const { return technique == kernels::Technique::reference; }
  [[nodiscard]] bool suits(Target target) const;
  [[nodiscard]] std::string full_name() const { return family + "/" + name; }
};

std::vector<std::string> full_names(std::span<const Implementation> implementations);

/// An implementation with its code, in the process that draws.
struct LoadedImplementation : Implementation {
  /// As Kernel::bound. Required with Promise::near.
  std::function<int(const kernels::Batch& primitive, const kernels::Rect& canvas)> bound{};

  /// Untimed. It may change the representation, but does none of the drawing's arithmetic. Returns
  /// null for a batch that the implementation does not offer, such as a fill rule that it lacks.
  std::function<std::unique_ptr<Drawing>(const DrawCall&)> prepare{};

  /// Each Drawing may then cost as much as copying the canvas, however small its batch is.
  bool has_own_surface = false;
};

/// An implementation with one instruction set and thread count: one row of a race.
struct Case {
  Implementation implementation{};
  Isa isa = Isa::baseline;
  int threads = 1;
};

struct LoadedCase {
  const LoadedImplementation* implementation = nullptr;
  kernels::Execution execution{};
};

/// Prepares, draws once and reads back. Returns false if the implementation does not offer the
/// batch.
bool draw_once(const LoadedImplementation& implementation, const DrawCall& call);

}  // namespace rasterbench::harness
