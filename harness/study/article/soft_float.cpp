#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "reports/statistics/statistics.hpp"

namespace rasterbench::harness {
namespace {

/// Nothing for a loop that drew wrong pixels.
std::optional<double> emulated_line(const Measurements& run, std::string_view kernel, int bits) {
  for (const EmulatedCount& count : run.emulated) {
    if (count.family == "line" && count.kernel == kernel && count.bits == bits &&
        count.has_right_pixels) {
      return count.instructions_per_pixel;
    }
  }
  return std::nullopt;
}

std::string instruction_sentence(const Measurements& run, std::string_view dda, double bresenham) {
  const std::string name = capitalised(line_loop(dda).name);
  const std::optional<double> count = emulated_line(run, dda, 32);
  if (!count) return name + " has no count.";
  const double ratio = *count / bresenham;
  std::string relation = "about as many";
  if (ratio > 1 + reports::tie_margin) relation = format_plain(ratio) + " times as many";
  if (ratio < 1 - reports::tie_margin) relation = "which is fewer";
  return fmt::format("{} runs {}, {}.", name, format_plain(*count), relation);
}

std::string soft_float_answer(const Measurements& run) {
  const std::optional<double> bresenham = emulated_line(run, "bresenham", 32);
  if (!bresenham) return "Bresenham has no count, so nothing can be said.";
  return fmt::format("On a 32-bit Arm without it, Bresenham runs {} instructions a pixel. {} {}",
                     format_plain(*bresenham), instruction_sentence(run, "dda", *bresenham),
                     instruction_sentence(run, "dda-fixed", *bresenham));
}

}  // namespace

reports::Explanation explain_soft_float(const Measurements& run) {
  if (run.emulated.empty()) {
    return {.answer =
                "The textbooks' claim comes from such processors, which many microcontrollers "
                "still have. The script below counts the loops' instructions on an emulated one.",
            .command = fmt::format("{} --soft-float", study_script)};
  }
  reports::Explanation explanation{
      .answer = soft_float_answer(run),
      .note =
          "These are counts under an emulator, and not times: some instructions take several "
          "cycles. Each floating-point operation is a call to a library, and so is a division. "
          "This CPU has no rounding instruction, so the CPU-rounding DDA calls the library too. "
          "The loops have 32-bit integers here, and fixed point is 16.16."};
  const std::optional<double> bresenham = emulated_line(run, "bresenham", 64);
  const std::optional<double> fixed = emulated_line(run, "dda-fixed", 64);
  if (bresenham && fixed) {
    explanation.note += fmt::format(
        " With the library's 64-bit integers, Bresenham runs {} and the fixed-point DDA {}.",
        format_plain(*bresenham), format_plain(*fixed));
  }
  reports::BarChart chart{"Instructions a pixel (counted, not timed)"};
  for (const LineLoop& loop : line_loops()) {
    if (const std::optional<double> count = emulated_line(run, loop.kernel, 32)) {
      chart.bars.push_back({loop.label(), *count, loop.style});
    }
  }
  if (!chart.bars.empty()) {
    explanation.exhibit = {"An ARMv5 without floating point, on lines of mean length 64.", chart};
  }
  std::vector<std::string> wrong;
  for (const EmulatedCount& count : run.emulated) {
    const std::string name = fmt::format("{}/{}, {}-bit", count.family, count.kernel, count.bits);
    if (count.has_right_pixels) {
      explanation.figures.push_back({name, count.instructions_per_pixel, "instructions a pixel"});
    } else {
      wrong.push_back(name);
    }
  }
  if (!wrong.empty()) {
    explanation.answer += fmt::format(" These drew wrong pixels: {}.", fmt::join(wrong, "; "));
  }
  return explanation;
}

}  // namespace rasterbench::harness
