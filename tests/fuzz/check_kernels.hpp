#pragma once

#include <string>

#include "kernels/core/registry.hpp"
#include "kernels/machine/workers.hpp"
#include "rasterbench/draw.hpp"
#include "tests/fuzz/fuzzed_shapes.hpp"
#include "tests/kernels/float_states.hpp"
#include "tests/kernels/forced_plans.hpp"

namespace rasterbench::kernels::testing {

/// A canvas of any size, stride and alignment, whose last pixel ends its allocation.
class FuzzedCanvas {
 public:
  explicit FuzzedCanvas(FuzzedShapes& input)
      : format_(static_cast<PixelFormat>(input.between(0, 1))),
        width_(input.between(1, 200)),
        height_(input.between(1, 150)),
        stride_(width_ * bytes_per_pixel(format_) + input.between(0, 70)),
        skew_(input.between(0, 63)),
        bytes_(static_cast<std::size_t>(skew_ + stride_ * (height_ - 1) +
                                        width_ * bytes_per_pixel(format_))) {}

  CanvasView view() { return {bytes_.data() + skew_, width_, height_, format_, stride_}; }
  bool operator==(const FuzzedCanvas&) const = default;

 private:
  PixelFormat format_;
  int width_;
  int height_;
  int stride_;
  int skew_;
  std::vector<std::uint8_t> bytes_;
};

/// Stands in for any number of threads, so that an input always takes the same path.
class InTurn final : public Scheduler {
 public:
  void run(int /*threads*/, int count, const Task& task) override {
    for (int index = count - 1; index >= 0; --index) task(index);
  }
};

template <FamilyMember P>
std::vector<P> fuzzed_batch(FuzzedShapes& input, std::size_t most) {
  std::vector<P> batch;
  while (!input.is_spent() && batch.size() < most) batch.push_back(input.next<P>());
  return batch;
}

/// Which exact kernel or forced plan differs from the reference, if any. The kernels are called as
/// a host would call them, in `state`.
template <FamilyMember P>
std::string first_wrong_kernel(FuzzedCanvas start, std::span<const P> primitives, Plan plan,
                               const FloatState& state) {
  InTurn in_turn;
  const Batch batch(primitives);
  const Family& family = batch.family();
  FuzzedCanvas expected = start;
  find_kernel(family, "reference").draw(expected.view(), batch, {});
  for (const Isa isa : supported_isas()) {
    const auto fault = [&](const std::string& what) {
      return std::string(family.name) + ": " + what + " on " + std::string(to_string(isa)) +
             " differs from the reference";
    };
    for (const Kernel& kernel : family.kernels) {
      const bool repeats = kernel.technique == Technique::scalar && isa != Isa::baseline;
      if (kernel.promise != Promise::exact || kernel.technique == Technique::reference || repeats)
        continue;
      FuzzedCanvas canvas = start;
      const std::string call = std::string(kernel.name) + ", in " + std::string(state.name) + ",";
      if (!keeps_state(state, [&] { draw(canvas.view(), primitives, {kernel.name, isa, 1}); }))
        return call + " changed the floating-point state";
      if (canvas != expected) return fault(call);
    }
    if (family.planning == nullptr) continue;
    for (const Loop loop : family.planning->loops(start.view().format(), isa)) {
      if (loop == Loop::scalar && isa != Isa::baseline) continue;
      FuzzedCanvas canvas = start;
      plan.loop = loop;
      family.planning->draw(canvas.view(), batch, {isa, 1, nullptr, &in_turn}, plan);
      if (canvas != expected) return fault(describe(plan));
    }
  }
  return "";
}

template <FamilyMember P>
std::string kernel_fault_in(FuzzedShapes& input) {
  FuzzedCanvas canvas(input);
  Tiling tiling = {
      .threads = input.between(1, 3), .bands = input.between(1, 6), .zones = input.between(1, 3)};
  const int edges = input.between(0, 2);
  if (edges == 1) tiling.band_rows = input.between(8, 40);
  if (edges == 2) tiling.balancing_samples = 16;
  const FloatState& state =
      float_states.at(static_cast<std::size_t>(input.between(0, std::ssize(float_states) - 1)));
  const auto shortest_run = static_cast<std::size_t>(input.between(1, 4));
  input.choose_largest_scale();
  input.choose_likeness();
  // Something to blend with, to fill round, and to be kept where nothing is drawn.
  const std::vector<Line> backdrop =
      fuzzed_batch<Line>(input, family_of<P>().reads_canvas ? 30 : 2);
  find_kernel(family_of<Line>(), "reference").draw(canvas.view(), Batch(std::span(backdrop)), {});
  const std::vector<P> batch = fuzzed_batch<P>(input, family_of<P>().reads_canvas ? 2 : 40);
  return first_wrong_kernel(canvas, std::span(batch),
                            {.tiling = tiling, .shortest_run = shortest_run}, state);
}

inline constexpr std::array kernel_checks = {
    kernel_fault_in<Line>,          kernel_fault_in<AaLine>,  kernel_fault_in<ThickLine>,
    kernel_fault_in<Circle>,        kernel_fault_in<Disc>,    kernel_fault_in<Ellipse>,
    kernel_fault_in<FilledEllipse>, kernel_fault_in<Arc>,     kernel_fault_in<Sector>,
    kernel_fault_in<Bezier>,        kernel_fault_in<Polygon>, kernel_fault_in<FloodFill>,
    kernel_fault_in<BoundaryFill>};

/// Reads any bytes as a family, a canvas, a tiling, a floating-point state and a batch. Draws that
/// with every exact kernel and every loop, on every instruction set here. Returns what went wrong,
/// or nothing.
inline std::string kernel_fault(std::span<const std::uint8_t> bytes) {
  FuzzedShapes input(bytes);
  return kernel_checks.at(
      static_cast<std::size_t>(input.between(0, std::ssize(kernel_checks) - 1)))(input);
}

}  // namespace rasterbench::kernels::testing
