#include "harness/study/claims/line_loops.hpp"

#include <cctype>
#include <stdexcept>

namespace rasterbench::harness {
namespace {

constexpr auto all_line_loops = std::to_array<LineLoop>({
    {"direct", "the line equation", 0, "", "Work out y for each x, and round it.",
     "x += 1\n"
     "y = m * x + b\n"
     "plot(x, lround(y))"},
    {"dda-slope", "the one-axis DDA", 5, "direct",
     "y grows by m at each step, so add in place of multiplying.",
     "x += 1\n"
     "y += m\n"
     "plot(x, lround(y))"},
    {"dda", "the textbook DDA", 2, "dda-slope",
     "Treat both axes alike, so that one loop draws any direction. That takes two rounding calls.",
     "x += x_step\n"
     "y += y_step\n"
     "plot(lround(x), lround(y))"},
    {"dda-double", "the double-precision DDA", 0, "dda",
     "Keep the textbook DDA's sums in double precision, against round-off.",
     "x += x_step   // doubles\n"
     "y += y_step\n"
     "plot(lround(x), lround(y))"},
    {"dda-lrint", "the CPU-rounding DDA", 4, "dda",
     "Round with lrint. With -fno-math-errno, that is the CPU's own instruction and no call.",
     "x += x_step\n"
     "y += y_step\n"
     "plot(lrint(x), lrint(y))"},
    {"dda-truncate", "the truncating DDA", 5, "dda-lrint",
     "Add a half before the loop. Dropping the fraction then rounds.",
     "x += x_step\n"
     "y += y_step\n"
     "plot(int(x), int(y))"},
    {"dda-fixed", "the fixed-point DDA", 3, "dda-truncate",
     "Keep y times 2^32 in a whole number. No floating point is left.",
     "x += 1\n"
     "y += m   // times 2^32\n"
     "plot(x, y >> 32)"},
    {"bresenham", "Bresenham", 1, "dda-fixed",
     "Keep only y's fraction, times 2 dx. That saves a line's division, but adds a pixel's branch.",
     "x += 1\n"
     "if p >= 0: y += 1, p -= 2*dx\n"
     "p += 2*dy\n"
     "plot(x, y)"},
    {"midpoint", "the midpoint line", 1, "bresenham",
     "The same test, read as the side on which the midpoint of two pixels lies.",
     "x += 1\n"
     "if d < 0: d += east\n"
     "else: y += 1, d += north_east\n"
     "plot(x, y)"},
    {"bresenham-branchless", "branchless Bresenham", 1, "bresenham",
     "Turn Bresenham's test into a mask, so that there is no branch to guess.",
     "x += 1\n"
     "mask = all ones if p >= 0\n"
     "y += 1 & mask\n"
     "p += 2*dy - (2*dx & mask)\n"
     "plot(x, y)"},
    {"double-step", "double-step", 1, "bresenham",
     "Let one of Bresenham's decisions choose two pixels.",
     "pattern = choose by p\n"
     "plot its two pixels\n"
     "p += the pattern's sum"},
    {"run-slice", "run-slice", 1, "bresenham",
     "Let one decision choose a whole row's run, which has one of two lengths.",
     "run = dx / dy, and 1 more if e < 0\n"
     "plot run pixels in a row\n"
     "y += 1, update e"},
});

}  // namespace

std::string LineLoop::label() const {
  constexpr std::string_view article = "the ";
  return std::string(name.starts_with(article) ? name.substr(article.size()) : name);
}

std::span<const LineLoop> line_loops() { return all_line_loops; }

std::vector<std::string> line_loop_names() {
  std::vector<std::string> names;
  names.reserve(all_line_loops.size());
  for (const LineLoop& loop : all_line_loops) names.push_back("line/" + std::string(loop.kernel));
  return names;
}

const LineLoop& line_loop(std::string_view kernel) {
  for (const LineLoop& loop : all_line_loops) {
    if (loop.kernel == kernel) return loop;
  }
  throw std::logic_error("no line loop is called " + std::string(kernel));
}

std::string capitalised(std::string_view text) {
  std::string sentence(text);
  sentence.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
  return sentence;
}

}  // namespace rasterbench::harness
