#include <algorithm>
#include <cmath>
#include <random>

#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using testing::Not;

/// 300 lines on 60 by 40 pixels. With an `overhang`, their ends may lie that far off the canvas.
std::vector<Line> seeded_lines(int overhang) {
  std::mt19937 random(7);
  const auto within = [&](int side) {
    return static_cast<int>(random() % static_cast<unsigned>(side + 2 * overhang)) - overhang;
  };
  std::vector<Line> lines(300);
  for (Line& line : lines) line = {{within(60), within(40)}, {within(60), within(40)}, gray(200)};
  return lines;
}

reports::Departure departure_of(const std::function<void(const CanvasView&, Line)>& draw,
                                const std::vector<Line>& lines) {
  const LoadedImplementation implementation =
      line_implementation(Promise::own_rule, [draw](const DrawCall& call) {
        for (const Line& line : call.batch.as<Line>()) draw(call.canvas, line);
      });
  return explain_pixels({kernels::Batch(std::span(lines)), 60, 40, PixelFormat::gray8},
                        {&implementation}, Effort::full);
}

void draw_backward(const CanvasView& canvas, Line line) {
  draw_line(canvas, {line.to, line.from, line.color});
}

bool is_on(const CanvasView& canvas, Point at) {
  return kernels::bounds(canvas).contains(at.x, at.y);
}

void draw_without_last(const CanvasView& canvas, Line line) {
  const std::uint8_t old = is_on(canvas, line.to) ? canvas.row(line.to.y)[line.to.x] : 0;
  draw_line(canvas, line);
  if (is_on(canvas, line.to)) canvas.row(line.to.y)[line.to.x] = old;
}

/// Moves each end to the pixel where the line enters the canvas, as Cohen and Sutherland do.
void draw_between_clipped_ends(const CanvasView& canvas, Line line) {
  const int n = std::max({std::abs(line.to.x - line.from.x), std::abs(line.to.y - line.from.y), 1});
  const auto along = [n](int from, int to, int step) {
    return static_cast<int>(std::lround(from + static_cast<double>(to - from) * step / n));
  };
  std::vector<Point> seen;
  for (int step = 0; step <= n; ++step) {
    const Point at{along(line.from.x, line.to.x, step), along(line.from.y, line.to.y, step)};
    if (is_on(canvas, at)) seen.push_back(at);
  }
  if (!seen.empty()) draw_line(canvas, {seen.front(), seen.back(), line.color});
}

/// A line has a tie if i·d/n is a whole number and a half for some i.
bool has_tie(const Line& line) {
  const int dx = std::abs(line.to.x - line.from.x);
  const int dy = std::abs(line.to.y - line.from.y);
  const int n = std::max(dx, dy);
  for (int i = 1; i < n; ++i) {
    if (2 * i * std::min(dx, dy) % (2 * n) == n) return true;
  }
  return false;
}

TEST(Explanation, KnowsAKernelThatBreaksTiesTheOtherWay) {
  const std::vector<Line> lines = seeded_lines(0);
  const reports::Departure found = departure_of(draw_backward, lines);
  EXPECT_THAT(
      found.explanation,
      testing::StartsWith("Of 300 shapes, " +
                          std::to_string(std::count_if(lines.begin(), lines.end(), has_tie)) +
                          " differ from the reference, by 1 pixel at most. They differ only "
                          "at ties. "));
  const Line smallest = datasets::parse_scene(found.scene).lists.at(0).batch().as<Line>()[0];
  EXPECT_EQ(std::abs(smallest.to.x - smallest.from.x) + std::abs(smallest.to.y - smallest.from.y),
            3);
  EXPECT_THAT(found.sketch, testing::StartsWith("reference   kernel"));

  // Clipped lines do not make it a fault of clipping.
  EXPECT_THAT(departure_of(draw_backward, seeded_lines(50)).explanation,
              HasSubstr("They differ only at ties. "));
}

TEST(Explanation, KnowsAKernelThatLosesTheLastPixel) {
  const reports::Departure found = departure_of(draw_without_last, seeded_lines(0));
  EXPECT_THAT(
      found.explanation,
      testing::StartsWith("Of 300 shapes, 300 differ from the reference, by 1 pixel at most. "
                          "They differ only at the ends. It leaves out the last pixel."));
  EXPECT_EQ(std::count(found.sketch.begin(), found.sketch.end(), '#'), 2 + 1);
  EXPECT_THAT(departure_of(draw_without_last, seeded_lines(50)).explanation,
              HasSubstr("They differ only at the ends. "));
}

TEST(Explanation, KnowsAKernelThatClipsWrongly) {
  for (const int overhang : {10, 300}) {
    const reports::Departure found =
        departure_of(draw_between_clipped_ends, seeded_lines(overhang));
    EXPECT_THAT(found.explanation, HasSubstr("They differ only when clipped. ")) << overhang;
    const datasets::Scene scene = datasets::parse_scene(found.scene);
    const Line line = scene.lists.at(0).batch().as<Line>()[0];
    const kernels::Rect canvas{0, 0, scene.canvas->width, scene.canvas->height};
    EXPECT_FALSE(canvas.contains(line.from.x, line.from.y) &&
                 canvas.contains(line.to.x, line.to.y));
  }
}

TEST(Explanation, NamesEachOfTwoCauses) {
  const auto both = [](const CanvasView& canvas, Line line) {
    draw_without_last(canvas, {line.to, line.from, line.color});
  };
  EXPECT_THAT(departure_of(both, seeded_lines(0)).explanation,
              testing::ContainsRegex("only at ties \\([0-9]+ shapes\\) and at the ends\\..*leaves "
                                     "out the first pixel"));
}

TEST(Explanation, DoesNotBlameClippingForWhatOnlyLongLinesDo) {
  const auto drifts = [](const CanvasView& canvas, Line line) {
    if (line.to.x - line.from.x > 100) line.to.y += 2;
    draw_line(canvas, line);
  };
  const std::string text = departure_of(drifts, seeded_lines(60)).explanation;
  EXPECT_THAT(text,
              HasSubstr("Ties and ends do not explain that. All reach past the canvas's edge."));
  EXPECT_THAT(text, Not(HasSubstr("when clipped")));
}

TEST(Explanation, MeasuresHowFarAndFindsTheOneGuiltyShape) {
  const std::vector<Line> lines = {{{2, 5}, {20, 5}}, {{2, 14}, {20, 14}}, {{30, 5}, {50, 5}}};
  const auto shifts_one = [](const CanvasView& canvas, Line line) {
    if (line.from.x == 2 && line.from.y == 5) line.from.y = line.to.y = 12;
    draw_line(canvas, line);
  };
  EXPECT_THAT(
      departure_of(shifts_one, lines).explanation,
      testing::StartsWith("Of 3 shapes, 1 differs from the reference, by 7 pixels at most."));
}

TEST(Explanation, BringsNoClippedOrDegenerateShapeOfItsOwn) {
  const auto trusts_its_ends = [](const CanvasView& canvas, Line line) {
    EXPECT_TRUE(is_on(canvas, line.from) && is_on(canvas, line.to) && line.from != line.to);
    draw_without_last(canvas, line);
  };
  EXPECT_NE(departure_of(trusts_its_ends, {{{3, 4}, {40, 31}}}).scene, "");
}

TEST(Explanation, CountsShapesThatShouldNotShowAtAll) {
  const auto clamps = [](const CanvasView& canvas, Line line) {
    line.from.y = line.to.y = std::max(line.from.y, 0);
    draw_line(canvas, line);
  };
  const std::vector<Line> lines = {{{2, 1}, {20, 1}}, {{4, -50}, {9, -50}}, {{40, -90}, {50, -90}}};
  EXPECT_THAT(departure_of(clamps, lines).explanation,
              testing::StartsWith("Of 3 shapes, 2 differ"));
}

TEST(Explanation, CountsNothingIfTheBatchMatters) {
  const LoadedImplementation drops_tail =
      line_implementation(Promise::exact, [](const DrawCall& call) {
        draw_reference(call.canvas, call.batch.slice(0, call.batch.size() / 2 * 2));
      });
  const char* const scene = "canvas 40 40\nline 1 1 5 1\nline 1 15 5 15\nline 1 30 5 30";
  const std::vector<Row> rows = verified_rows(drops_tail, scene, PixelFormat::gray8);
  EXPECT_EQ(rows.at(0).check.primitive, "line 1 30 5 30");
  EXPECT_THAT(rows.at(0).check.message, HasSubstr("(1, 30)"));
  const datasets::Workload workload = workload_of(scene);
  EXPECT_THAT(explain_pixels({workload.primitives.batch(), 40, 40, PixelFormat::gray8},
                             {&drops_tail}, Effort::full)
                  .explanation,
              HasSubstr("depends on the rest of the batch"));
}

TEST(Explanation, SaysSoIfEachShapeIsRightByItself) {
  EXPECT_THAT(departure_of(draw_line, seeded_lines(10)).explanation,
              testing::StartsWith("Of 300 shapes, none differs"));
}

class ExplainingTest : public ProgramTest {
 protected:
  // It truncates a slope of 16 bits, so a tie such as 3·(1/6) falls short.
  const std::string plugin = " --plugin " RASTERBENCH_SKETCHPAD;
};

TEST_F(ExplainingTest, VerifyAndRunAndThePageAllExplain) {
  write("a.scene", "canvas 30 20\nline 2 2 8 3\nline 2 9 20 9\n");
  const std::string selection = " --input a.scene --kernel line/sketchpad" + plugin;
  const char* const words = "Of 2 shapes, 1 differs from the reference, by 1 pixel at most.";
  EXPECT_THAT(program("verify" + selection).output, HasSubstr(words));
  EXPECT_THAT(program("run --repetitions 1 --out out" + selection).output, HasSubstr(words));
  EXPECT_THAT(program("report out").output,
              testing::AllOf(HasSubstr(words), HasSubstr("reference   kernel")));
}

TEST_F(ExplainingTest, TraceShowsAPluginBesideTheReference) {
  EXPECT_EQ(program("trace line -2 -2 4 -1 --kernel sketchpad" + plugin).output,
            "line -2 -2 4 -1\n\n"
            "The kernel differs from the reference, by 1 pixel at most. It differs only at ties. "
            "Where a line\npasses midway between two pixels, the kernel takes the other.\n\n"
            "  x -2 to 4, y -2 to -1\n"
            "  reference   sketchpad   - lost, + new, x changed\n"
            "  ###....     ####...     ...+...\n"
            "  ...####     ....###     ...-...\n\n"
            "  y grows downward\n");
  EXPECT_THAT(
      program("trace line -2 0 9 0 --canvas 3x1" + plugin).output,
      testing::AllOf(HasSubstr("exactly the reference's"), HasSubstr("  ###         ###  ")));
  EXPECT_THAT(program("trace line 0 0 6 1 --format svg" + plugin).output, HasSubstr(">sketchpad<"));
  for (const auto& [arguments, cause] :
       {std::pair("circle 0 0 3", "no circle kernel; its kernels are line/sketchpad, custom/blit"),
        {"line 0 0 1 1 --kernel other", "no line kernel called 'other'"},
        {"line 0 0 9000 1", "give --canvas"},
        {"flood 1 1 4", "a seed fill has no shape"},
        {"line 0 0 1 1 --format csv", "tells no steps"}}) {
    const Outcome outcome = program(std::string("trace ") + arguments + plugin);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace rasterbench::harness
