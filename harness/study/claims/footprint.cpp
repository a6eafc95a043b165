#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "harness/execution/verification/canvas.hpp"
#include "harness/study/claims/cases.hpp"
#include "harness/study/claims/experiments.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/system/os/os.hpp"
#include "harness/system/stack_depth.hpp"
#include "kernels/core/observer.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct Footprint {
  std::size_t variables = 0;
  std::size_t state = 0;  ///< The bytes of those variables.
  std::size_t heap = 0;
  std::size_t stack = 0;  ///< Of the whole timed call, which is mostly its set-up's.
};

/// Zero where the allocator does not tell.
std::size_t heap_bytes_in_use() { return os::heap_bytes_in_use().value_or(0); }

/// A loop's state lives in registers, where nothing can weigh it, so the loop names its variables.
class FootprintProbe final : public kernels::Observer {
 public:
  void variable(std::size_t bytes) override {
    ++footprint.variables;
    footprint.state += bytes;
  }
  void plot(int /*x*/, int /*y*/) override {
    footprint.heap = std::max(footprint.heap + heap_before_, heap_bytes_in_use()) - heap_before_;
  }

  Footprint footprint;

 private:
  std::size_t heap_before_ = heap_bytes_in_use();
};

Footprint footprint_of(const kernels::Kernel& kernel, int length) {
  const Line line{{2, 2}, {2 + length, 2 + length / 3}};
  const kernels::Batch batch(std::span(&line, 1));
  FootprintProbe probe;
  kernel.trace(batch, probe);
  const Canvas canvas(line.to.x + 3, line.to.y + 3, PixelFormat::rgba32, Rows::packed);
  probe.footprint.stack = stack_depth([&] { kernel.draw(canvas.view(), batch, {}); });
  return probe.footprint;
}

std::string heap_sentence(const Footprint& dda, const Footprint& bresenham) {
  if (dda.heap + bresenham.heap == 0) return "Neither allocates any memory, even on a long line.";
  return fmt::format("On a long line, DDA allocates {} bytes and Bresenham {}.",
                     reports::format_count(dda.heap), reports::format_count(bresenham.heap));
}

}  // namespace

// A float has 4 bytes and the library's integers have 8, which says nothing of the algorithms. So
// the loops are compared by how many variables they keep, and the calls by the bytes that they use.
reports::Claim try_dda_memory(const Evidence& evidence) {
  reports::Claim claim;
  const bool knows_heap = os::heap_bytes_in_use().has_value();
  Footprint dda;
  Footprint bresenham;
  for (const int length : {10, 2000}) {
    const auto measure = [&](std::string_view name) {
      const Footprint bytes = footprint_of(evidence.kernel("line", name), length);
      const std::string cell = fmt::format("{}, length {}: ", name, length);
      claim.figures.push_back(
          {cell + "variables", static_cast<double>(bytes.variables), "variables"});
      claim.figures.push_back({cell + "loop state", static_cast<double>(bytes.state), "bytes"});
      claim.figures.push_back({cell + "stack", static_cast<double>(bytes.stack), "bytes"});
      if (knows_heap)
        claim.figures.push_back({cell + "heap", static_cast<double>(bytes.heap), "bytes"});
      return bytes;
    };
    dda = measure("dda");
    bresenham = measure("bresenham");
  }
  const bool keeps_more = dda.variables > bresenham.variables;
  const bool uses_more = dda.stack + dda.heap > bresenham.stack + bresenham.heap;
  CountedCases cases;
  cases.add("of the loop's variables", keeps_more);
  cases.add("of a whole call's stack and heap", uses_more);
  cases.conclude(
      claim,
      fmt::format("on a long line, dda's loop keeps {} variables and bresenham's {}, and their "
                  "calls use {} and {} bytes",
                  dda.variables, bresenham.variables, dda.stack + dda.heap,
                  bresenham.stack + bresenham.heap));
  const auto truth = [](bool holds) { return holds ? "True" : "False"; };
  claim.answer = fmt::format(
      "{} of its loop: {} variables, against Bresenham's {}. {} of a whole call: {} bytes of "
      "stack, "
      "against {}. {}",
      truth(keeps_more), dda.variables, bresenham.variables, truth(uses_more), dda.stack,
      bresenham.stack,
      knows_heap ? heap_sentence(dda, bresenham) : "This build cannot measure the heap.");
  const auto bar = [](std::string_view kernel, const Footprint& footprint) {
    const LineLoop& loop = line_loop(kernel);
    return reports::Bar{loop.label(), static_cast<double>(footprint.variables), loop.style};
  };
  claim.exhibit = {
      "What each loop carries from pixel to pixel, besides the canvas and the colour. The stack of "
      "a "
      "whole call also holds its set-up, and depends on the compiler.",
      reports::BarChart{"Variables", {bar("dda", dda), bar("bresenham", bresenham)}}};
  return claim;
}

}  // namespace rasterbench::harness
