#include <nlohmann/json.hpp>
#include <set>

#include "harness/execution/verification/canvas.hpp"
#include "harness/study/trace/numbers.hpp"
#include "harness/study/trace/steps.hpp"
#include "harness/study/trace/views.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class TraceCommand : public ProgramTest {
 protected:
  nlohmann::json traced(const std::string& arguments) {
    const Outcome outcome = program("trace " + arguments + " --format json");
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    return nlohmann::json::parse(outcome.output);
  }

  static nlohmann::json each(const nlohmann::json& trace, const char* key) {
    nlohmann::json values = nlohmann::json::array();
    for (const nlohmann::json& step : trace.at("steps")) {
      if (step.contains(key)) values.push_back(step.at(key));
    }
    return values;
  }

  static nlohmann::json pixels(const nlohmann::json& trace) {
    nlohmann::json values = nlohmann::json::array();
    for (const nlohmann::json& step : trace.at("steps")) {
      values.push_back({step.at("x"), step.at("y")});
    }
    return values;
  }
};

TEST_F(TraceCommand, GivesEveryWorkedExample) {
  const auto examples =
      nlohmann::json::parse(contents_of(RASTERBENCH_TEST_DATA "/worked-examples.json"));
  ASSERT_EQ(examples.size(), 25U);
  for (const nlohmann::json& example : examples) {
    std::string arguments = example.at("family").get<std::string>();
    for (const nlohmann::json& value : example.at("args")) arguments += " " + value.dump();
    arguments += " --kernel " + example.at("kernel").get<std::string>();
    SCOPED_TRACE(arguments);
    const nlohmann::json trace = traced(arguments);
    EXPECT_EQ(pixels(trace), example.at("pixels"));
    EXPECT_EQ(each(trace, "decision"), example.value("decisions", nlohmann::json::array()));
    EXPECT_EQ(each(trace, "position").size(),
              example.contains("decisions") ? 0 : example.at("pixels").size());
  }
}

TEST_F(TraceCommand, ShowsThatTheCpuRoundsAHalfToTheEvenSide) {
  // y is 0.5, 1, 1.5, 2, 2.5 and 3.
  EXPECT_EQ(each(traced("line 0 0 6 3 --kernel dda-lrint"), "y"),
            nlohmann::json({0, 1, 2, 2, 2, 3}));
}

TEST_F(TraceCommand, TurnsTheGridAsOnGraphPaper) {
  EXPECT_THAT(
      program("trace line 0 0 3 1 --y-up").output,
      testing::EndsWith("\n  1 . . # #\n  0 # # . .\n    0 1 2 3\n\n  # traced; y grows upward\n"));
  const Outcome csv = program("trace line 0 0 3 1 --y-up --format csv");
  EXPECT_EQ(csv.status, 2);
  EXPECT_THAT(csv.errors, HasSubstr("csv has no grid"));
}

/// Where the one piece of text that reads `label` stands in an SVG picture.
Position place_of_label(const std::string& svg, const std::string& label) {
  const std::size_t end = svg.find(">" + label + "</text>");
  if (end == std::string::npos) throw std::invalid_argument("no label " + label);
  const std::size_t start = svg.rfind("<text x=", end);
  return {std::stod(svg.substr(start + 9)), std::stod(svg.substr(svg.find("y=", start) + 3))};
}

TEST_F(TraceCommand, DrawsEachDecisionInThePixelThatItChose) {
  // p is -1 for (11, 10), 1 for (12, 11) and -3 for (13, 11). A pixel is 48 wide.
  for (const auto& [option, down] : {std::pair("", 48), std::pair(" --y-up", -48)}) {
    const std::string svg =
        program(std::string("trace line 10 10 13 11 --format svg") + option).output;
    const Position start = place_of_label(svg, "start");
    for (const auto& [label, x, y] :
         {std::tuple("-1", 1, 0), std::tuple("1", 2, 1), std::tuple("-3", 3, 1)}) {
      EXPECT_NEAR(place_of_label(svg, label).x, start.x + 48 * x, 0.1) << label;
      EXPECT_NEAR(place_of_label(svg, label).y, start.y + down * y, 0.1) << label;
    }
  }
}

TEST_F(TraceCommand, DrawsWhereTwoKernelsDiffer) {
  const std::string pair = "trace line 2 1 0 0 --kernel dda --kernel bresenham --format svg";
  const std::string svg = program(pair).output;
  // At the tie, dda sets (1, 1) and bresenham (1, 0).
  EXPECT_EQ(place_of_label(svg, "A: 0.5").x, place_of_label(svg, "B: 0").x);
  EXPECT_GT(place_of_label(svg, "A: 0.5").y, place_of_label(svg, "B: 0").y);
  EXPECT_THAT(svg, HasSubstr(">-2<"));
  EXPECT_THAT(program(pair + " --differences").output,
              testing::AllOf(HasSubstr(">B: 0<"), testing::Not(HasSubstr(">-2<"))));
}

TEST_F(TraceCommand, RefusesAtOnceAPictureThatIsTooLarge) {
  for (const char* shape : {"line -1000000000 0 1000000000 5", "circle 0 0 512"}) {
    const Outcome outcome = program(std::string("trace --format svg ") + shape);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr("up to 1,024 pixels a side"));
    EXPECT_EQ(outcome.output, "");
  }
}

TEST_F(TraceCommand, PrintsTheSetUpTheTableAndTheGrid) {
  EXPECT_EQ(program("trace line 0 0 3 1").output,
            "line 0 0 3 1\n\n"
            "bresenham: Integer decision value, one branch a pixel\n"
            "  dx = 3, dy = 1, 2|dy| = 2, 2|dy| - 2|dx| = -4, p0 = -1\n\n"
            "      k  decision  pixel\n"
            "  start            (0, 0)\n"
            "      0        -1  (1, 0)\n"
            "      1         1  (2, 1)\n"
            "      2        -3  (3, 1)\n\n"
            "    0 1 2 3\n"
            "  0 # # . .\n"
            "  1 . . # #\n\n"
            "  # traced; y grows downward\n");
  EXPECT_THAT(program("trace circle 0 0 1").output,
              HasSubstr("  -1  .  o  .\n   0  o  .  #\n   1  .  #  .\n"));
  EXPECT_THAT(program("trace ellipse 0 0 8 6").output,
              HasSubstr("7       -23  (8, 2)  region 2 p0 = -23\n"));
  EXPECT_THAT(program("trace line 0 0 100 1").output, testing::EndsWith("(100, 1)\n"));
}

TEST_F(TraceCommand, TakesNegativeAndFractionalValuesAndEitherKindOfName) {
  const nlohmann::json trace = traced("line -3 -2 4 -9");
  EXPECT_EQ(trace.at("start"), nlohmann::json({-3, -2}));
  EXPECT_EQ(pixels(trace).back(), nlohmann::json({4, -9}));
  EXPECT_EQ(each(trace, "k"), nlohmann::json({0, 1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(trace.at("set_up").at("dy"), -7);
  EXPECT_EQ(traced("line -2.5 -1.01 4.9 -9 --kernel line/bresenham"), trace);
  EXPECT_EQ(traced("--kernel bresenham line -3 -2 4 -9"), trace);
  EXPECT_TRUE(traced("line 5 5 5 5").at("steps").empty());
}

// The DDA rounds the tie at y = 0.5 up, and Bresenham toward the second end.
TEST_F(TraceCommand, MarksWhereTwoKernelsPart) {
  const std::string both = "line 2 1 0 0 --kernel dda --kernel bresenham";
  const std::string table = program("trace " + both).output;
  EXPECT_THAT(table, HasSubstr("0  (1, 0.5)   (1, 1)  |      0         0  (1, 0)  <- differ\n"));
  EXPECT_THAT(table, HasSubstr("part at k = 0, and differ on 1 of 3 rows"));
  EXPECT_THAT(table, HasSubstr("  0 # B .\n  1 . A #\n"));
  EXPECT_EQ(program("trace " + both + " --format csv --differences").output,
            "kernel,k,x,y,decision,unrounded_x,unrounded_y,differs,"
            "exact_x,exact_y,exact_unrounded_x,exact_unrounded_y\n"
            "dda,0,1,1,,1,0.5,true,,,,\nbresenham,0,1,0,0,,,true,,,,\n");
  EXPECT_EQ(each(traced(both).at("traces").at(1), "differs"), nlohmann::json({true, false}));
}

TEST_F(TraceCommand, KeepsTwoKernelsInStep) {
  EXPECT_THAT(
      program("trace line 0 0 8191 -77 --kernel run-slice --kernel double-step --differences")
          .output,
      HasSubstr("agree on every pixel"));
  // The circle's DDA takes two steps to most columns.
  const nlohmann::json traces = traced("circle 0 0 8 --kernel dda --kernel midpoint").at("traces");
  EXPECT_EQ(pixels(traces.at(0)), pixels(traced("circle 0 0 8 --kernel dda")));
  const nlohmann::json& second = traces.at(1).at("steps").at(1);
  EXPECT_EQ(second.at("x"), 2);
  EXPECT_EQ(second.at("differs"), false);
}

TEST_F(TraceCommand, StreamsTheLongestLinesAndStopsWithThePipe) {
  const std::string line = "\"$rasterbench\" trace line -1073741824 0 1073741824 7 ";
  for (const char* options :
       {"", "--format csv", "--format json", "--kernel dda --kernel direct"}) {
    const Outcome outcome = shell(line + options + " | head -n 9000 | wc -l");
    EXPECT_EQ(outcome.output, "9000\n") << options;
  }
  const Outcome full = shell(line + "--kernel midpoint --kernel bresenham >/dev/full");
  EXPECT_EQ(full.status, 2);
  EXPECT_THAT(full.errors, HasSubstr("cannot write to standard output"));
}

TEST_F(TraceCommand, KeepsEveryDigitOfTheLargestDecisions) {
  // b² − a²b + a²/4
  EXPECT_THAT(shell("\"$rasterbench\" trace ellipse 0 0 524287 524288 | head").output,
              HasSubstr("region 1 p0 = -144114294723444735.75\n"));
}

TEST_F(TraceCommand, RefusesWhatItCannotTrace) {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"lien 0 0 1 1", "did you mean line"},
      {"disc 0 0 3", "disc has no trace; these families do: line, circle, ellipse"},
      {"circle 0 0 3 --kernel simd", "circle/simd has no trace; these kernels do: direct, dda"},
      {"line 0 0 1 1 --kernel bresenam", "did you mean bresenham"},
      {"line 0 0 1 1 --kernel circle/dda", "not of the line family"},
      {"line 0 0 1 1 --kernel dda --kernel direct --kernel midpoint", "or two to compare"},
      {"line 0 0 1", "too few values; expected: line X0 Y0 X1 Y1"},
      {"ellipse", "too few values; expected: ellipse CX CY A B"},
      {"circle 0 0 1 1", "too many values"},
      {"circle 0 0 -1", "negative"},
      {"line 0 0 1 x", "'x' is not a number"},
      {"line 0 0 1 2e9", "past the limits"},
      {"line 0 0 1 1 --format xml", "unknown format 'xml'"},
      {"line 0 0 1 1 --differences", "needs two kernels"},
  };
  for (const auto& [arguments, cause] : refusals) {
    const Outcome outcome = program("trace " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.output, "");
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  }
}

void expect_traces_are_what_is_drawn(const std::string& command) {
  constexpr int side = 41;
  const datasets::PrimitiveList list = datasets::parse_scene(command).lists.at(0);
  for (const kernels::Kernel& kernel : list.family().kernels) {
    if (kernel.technique != kernels::Technique::scalar) continue;
    ASSERT_NE(kernel.trace, nullptr) << kernel.name;
    std::set<std::pair<int, int>> traced;
    for (const Point pixel : written_pixels(kernel, list.batch())) traced.emplace(pixel.x, pixel.y);
    const Canvas canvas(side, side, PixelFormat::gray8);
    kernel.draw(canvas.view(), list.batch(), {});
    std::set<std::pair<int, int>> drawn;
    for (int i = 0; i < side * side; ++i) {
      if (pixel_at(canvas.view(), i % side, i / side) != 0) drawn.emplace(i % side, i / side);
    }
    EXPECT_EQ(traced, drawn) << kernel.name << ": " << command;
  }
}

TEST(TraceSteps, AreWhatEachScalarKernelDrawsInEveryOctant) {
  const auto pair = [](int a, int b) { return std::to_string(a) + " " + std::to_string(b); };
  for (int x = 12; x <= 28; ++x) {
    for (int y = 12; y <= 28; ++y) {
      expect_traces_are_what_is_drawn("line 20 20 " + pair(x, y));
      expect_traces_are_what_is_drawn("ellipse 20 20 " + pair(x - 12, y - 12));
    }
    expect_traces_are_what_is_drawn("circle 20 " + pair(20, x - 12));
  }
}

TEST(TraceSteps, CountWritesThatCoincide) {
  const TraceSubject subject = make_trace_subject("circle", "0 0 1", {});
  // (0, 1) and (1, 0), eight ways each, for a circle of four pixels.
  EXPECT_EQ(written_pixels(*subject.kernels[0], subject.primitive.batch()).size(), 16U);
}

TEST(TraceNumbers, NeverShowATieThatIsNotOne) {
  EXPECT_EQ(short_coordinate(2.33333), "2.3333");
  EXPECT_EQ(short_coordinate(-0.00001), "0");
  EXPECT_EQ(short_coordinate(100), "100");
  EXPECT_EQ(short_coordinate(6.5), "6.5");
  EXPECT_EQ(short_coordinate(6.4999995), "6.4999995");
  EXPECT_EQ(full_number(-0.25), "-0.25");
}

}  // namespace
}  // namespace rasterbench::harness
