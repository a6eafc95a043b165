#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "kernels/core/inlining.hpp"

namespace rasterbench::kernels {

/// Which way a position that ends in a half goes.
enum class Rounding : std::uint8_t {
  /// As std::lround does. On x86 no instruction does, so it is a library call.
  away_from_zero,
  /// As std::lrint does, and the CPU's own conversion.
  to_even,
  /// As adding a half and truncating does.
  upward,
  /// Toward the line's second end, as the rule does.
  onward,
};

/// Watches a scalar algorithm step through one primitive. A decision or a position belongs to the
/// pixel that is plotted next.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  /// A value worked out before a loop, under its textbook name.
  virtual void set_up(std::string_view /*name*/, long double /*value*/) {}
  /// A sentence about the set-up, where this primitive is not the textbook's case.
  virtual void remark(std::string_view /*sentence*/) {}
  /// Told by a line that rounds its positions, in which round-off can therefore show.
  virtual void rounding(Rounding /*rounding*/) {}
  /// A variable of `bytes` that a line's loop carries from one pixel to the next.
  virtual void variable(std::size_t /*bytes*/) {}
  /// The textbook's decision value. A long double holds every 64-bit integer exactly.
  virtual void decision(long double /*value*/) {}
  /// Where the algorithm believes the curve to be, before rounding.
  virtual void position(double /*x*/, double /*y*/) {}
  /// The next pixel of the path: a whole line, a circle's octant or an ellipse's quadrant.
  virtual void plot(int x, int y) = 0;
  /// A write that symmetry adds for the pixel just plotted, even where the two coincide.
  virtual void mirror(int /*x*/, int /*y*/) {}
};

/// What an algorithm tells its pen besides pixels.
template <class T>
concept Notebook = requires(T pen) {
  pen.note_set_up("p0", 1);
  pen.note_variables(1, 1.0);
  pen.note_decision(1);
  pen.note_position(1.0, 1.0);
};

/// The notes of a pen that draws, which compile to nothing.
struct NoNotes {
  RASTERBENCH_INLINE_AT_O0 static void note_set_up(const char* /*name*/, auto /*value*/) {}
  RASTERBENCH_INLINE_AT_O0 static void note_variables(auto... /*variables*/) {}
  RASTERBENCH_INLINE_AT_O0 static void note_decision(auto /*value*/) {}
  RASTERBENCH_INLINE_AT_O0 static void note_position(auto /*x*/, auto /*y*/) {}
};

/// The notes of a pen that traces.
class ObservedNotes {
 public:
  explicit ObservedNotes(Observer& observer) : observer_(&observer) {}

  void note_set_up(std::string_view name, auto value) const {
    observer_->set_up(name, static_cast<long double>(value));
  }
  void note_remark(std::string_view sentence) const { observer_->remark(sentence); }
  void note_variables(auto... variables) const { (observer_->variable(sizeof variables), ...); }
  void note_decision(auto value) const { observer_->decision(static_cast<long double>(value)); }
  void note_position(double x, double y) const { observer_->position(x, y); }

 protected:
  [[nodiscard]] Observer& observer() const { return *observer_; }

 private:
  Observer* observer_;
};

/// Guards a note that takes arithmetic, which an unoptimised build would otherwise carry out.
template <class Pen>
concept Tracing = std::derived_from<Pen, ObservedNotes>;

/// Placed in one arm of an `if`, stops the compiler from replacing the branch with conditional
/// moves, so that an algorithm taught with a branch is timed with one. Emits no instruction.
RASTERBENCH_INLINE_AT_O0 inline void keep_branch() { asm volatile(""); }

}  // namespace rasterbench::kernels
