#include <fmt/format.h>
#include <fmt/ranges.h>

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

reports::Claim try_dda_memory(const Evidence& evidence) {
  reports::Claim claim;
  CountedCases cases;
  std::vector<std::string> findings;
  const bool knows_heap = os::heap_bytes_in_use().has_value();
  Footprint dda;
  Footprint bresenham;
  const auto sizes = [knows_heap](const Footprint& bytes) {
    return knows_heap ? fmt::format("{} and {}", bytes.state, bytes.heap)
                      : fmt::to_string(bytes.state);
  };
  for (const int length : {10, 2000}) {
    const auto measure = [&](std::string_view name) {
      const Footprint bytes = footprint_of(evidence.kernel("line", name), length);
      const std::string cell = fmt::format("{}, length {}: ", name, length);
      claim.figures.push_back({cell + "loop state", static_cast<double>(bytes.state), "bytes"});
      claim.figures.push_back({cell + "stack", static_cast<double>(bytes.stack), "bytes"});
      if (knows_heap)
        claim.figures.push_back({cell + "heap", static_cast<double>(bytes.heap), "bytes"});
      return bytes;
    };
    dda = measure("dda");
    bresenham = measure("bresenham");
    cases.add(fmt::format("at length {}", length),
              dda.state + dda.heap > bresenham.state + bresenham.heap);
    findings.push_back(
        fmt::format("{} against {} at length {}", sizes(dda), sizes(bresenham), length));
  }
  cases.conclude(claim, fmt::format("the bytes of loop state{}, dda's against bresenham's, are {}",
                                    knows_heap ? " and of heap" : "", fmt::join(findings, "; ")));
  claim.answer = fmt::format(
      "DDA's loop keeps {} variables in {} bytes, and Bresenham's keeps {} in {}. {}",
      dda.variables, dda.state, bresenham.variables, bresenham.state,
      knows_heap ? heap_sentence(dda, bresenham) : "This build cannot measure the heap.");
  const auto bar = [](std::string_view kernel, const Footprint& bytes) {
    const LineLoop& loop = line_loop(kernel);
    return reports::Bar{loop.label(), static_cast<double>(bytes.state + bytes.heap), loop.style};
  };
  claim.exhibit = {
      fmt::format("What each loop carries from pixel to pixel, besides the canvas and the colour. "
                  "A float has 4 bytes, and an integer here has 8. A whole call, with its set-up, "
                  "reaches {} bytes of stack for DDA and {} for Bresenham.",
                  dda.stack, bresenham.stack),
      reports::BarChart{knows_heap ? "Bytes of variables and heap" : "Bytes of variables",
                        {bar("dda", dda), bar("bresenham", bresenham)}}};
  return claim;
}

}  // namespace rasterbench::harness
