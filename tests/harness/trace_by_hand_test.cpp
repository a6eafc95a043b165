#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "harness/study/trace/views.hpp"
#include "tests/harness/fixtures.hpp"

// A trace, held against what a pupil would work out.
namespace rasterbench::harness {
namespace {

std::string trace_text(void (*write)(const TraceSubject&, const TraceOutput&), const Line& line,
                       const std::string& kernel) {
  std::string values;
  for (const int value : {line.from.x, line.from.y, line.to.x, line.to.y})
    values += std::to_string(value) + " ";
  std::string text;
  write(make_trace_subject("line", values, {&kernel, 1}),
        {[&text](std::string_view piece) { text += piece; }});
  return text;
}

nlohmann::json trace_json(const Line& line, const std::string& kernel) {
  return nlohmann::json::parse(trace_text(write_trace_json, line, kernel));
}

/// One division of small whole numbers hits every half exactly, and nothing else comes near one.
double by_hand(int from, int to, int steps, int n) {
  return static_cast<double>(from * n + (to - from) * steps) / n;
}

TEST(TraceByHand, EachDdaHasThePixelsOfExactArithmeticOrMarksTheStep) {
  const auto away = [](double value) { return std::round(value); };
  const std::map<std::string, double (*)(double)> roundings = {
      {"dda", away},
      {"dda-double", away},
      {"dda-slope", away},
      {"direct", away},
      {"dda-lrint", [](double value) { return std::nearbyint(value); }},
      {"dda-truncate", [](double value) { return std::floor(value + 0.5); }}};
  for (const auto& [kernel, round] : roundings) {
    int marks = 0;
    for (int i = 0; i < 31 * 31; ++i) {
      const Line line{{1, 1}, {i % 31 - 14, i / 31 - 14}};
      const int n = std::max(std::abs(line.to.x - 1), std::abs(line.to.y - 1));
      const nlohmann::json steps = trace_json(line, kernel).at("steps");
      ASSERT_EQ(steps.size(), n);
      for (const nlohmann::json& step : steps) {
        const int taken = step.at("k").get<int>() + 1;
        const double x = round(by_hand(1, line.to.x, taken, n));
        const double y = round(by_hand(1, line.to.y, taken, n));
        ASSERT_EQ(step.contains("exact"), step.at("x") != x || step.at("y") != y) << kernel << step;
        if (!step.contains("exact")) continue;
        ++marks;
        ASSERT_TRUE(step["exact"].at("x") == x && step["exact"].at("y") == y) << kernel << step;
      }
    }
    EXPECT_GT(marks, 0) << kernel;
  }
}

TEST(TraceByHand, EveryFormatKeepsTheKernelsValueAndGivesTheExactOne) {
  const Line line{{1, 1}, {7, 6}};
  EXPECT_THAT(
      trace_text(write_trace_table, line, "dda"),
      HasSubstr("(4, 3.499999761581421)  (4, 3)  <- round-off: exactly (4, 3.5), which gives "
                "(4, 4)\n"));
  EXPECT_THAT(trace_text(write_trace_csv, line, "dda"),
              HasSubstr("dda,2,4,3,,4,3.499999761581421,4,4,4,3.5\n"));
  EXPECT_THAT(trace_text(write_trace_svg, line, "dda"), HasSubstr("Exact arithmetic sets (4, 4)"));
}

/// What each label of a line's set-up stands for.
std::map<std::string, double> values_by_hand(const Line& line) {
  const double dx = line.to.x - line.from.x;
  const double dy = line.to.y - line.from.y;
  const double n = std::max(std::abs(dx), std::abs(dy));
  const double d = std::min(std::abs(dx), std::abs(dy));
  const std::string across = dx < 0 ? "W" : "E";
  const std::string up = dy < 0 ? "S" : "N";
  return {{"dx", dx},
          {"dy", dy},
          {"m", dy / dx},
          {"b", line.from.y - dy / dx * line.from.x},
          {"1/m", dx / dy},
          {"c", line.from.x - dx / dy * line.from.y},
          {"steps", n},
          {"x increment", dx / n},
          {"y increment", dy / n},
          {"increment", d / n},
          {"2|dx|", 2 * std::abs(dx)},
          {"2|dy|", 2 * std::abs(dy)},
          {"2|dx| - 2|dy|", 2 * (std::abs(dx) - std::abs(dy))},
          {"2|dy| - 2|dx|", 2 * (std::abs(dy) - std::abs(dx))},
          {"p0", 2 * d - n},
          {"d0", 2 * d - n},
          {"incr" + (std::abs(dy) > std::abs(dx) ? up : across), 2 * d},
          {"incr" + up + across, 2 * (d - n)},
          {"short run", std::floor(n / d)},
          {"first run", std::ceil(n / d / 2)}};
}

TEST(TraceByHand, EveryLabelIsTrueInEveryOctant) {
  for (const kernels::Kernel& kernel : kernels::find_family("line").kernels) {
    if (kernel.trace == nullptr) continue;
    const std::string name(kernel.name);
    for (const Point reach : {Point{9, 2},
                              {2, 9},
                              {-2, 9},
                              {-9, 2},
                              {-9, -2},
                              {-2, -9},
                              {2, -9},
                              {9, -2},
                              {0, 5},
                              {0, -5},
                              {5, 0},
                              {-5, 0}}) {
      const Line line{{3, 4}, {3 + reach.x, 4 + reach.y}};
      const nlohmann::json trace = trace_json(line, name);
      SCOPED_TRACE(trace.dump());
      const std::map<std::string, double> wanted = values_by_hand(line);
      for (const auto& [label, value] : trace.at("set_up").items()) {
        ASSERT_TRUE(wanted.contains(label)) << label;
        EXPECT_NEAR(value.get<double>(), wanted.at(label), 1e-5) << label;
      }
      // These four treat x and y alike.
      const bool has_axes =
          name != "dda" && name != "dda-double" && name != "dda-lrint" && name != "dda-truncate";
      EXPECT_EQ(trace.dump().find("axes are swapped") != std::string::npos,
                has_axes && std::abs(reach.y) > std::abs(reach.x));
    }
  }
  EXPECT_EQ(trace_json({{0, 0}, {6, 18}}, "direct").at("set_up").at("m"), 3);
}

}  // namespace
}  // namespace rasterbench::harness
