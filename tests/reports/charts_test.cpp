#include <regex>

#include "reports/charts/chart.hpp"
#include "reports/charts/svg.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

/// The number that `pattern` captures at each place where it matches.
std::vector<double> numbers_in(const std::string& svg, const std::string& pattern) {
  std::vector<double> numbers;
  const std::regex expression(pattern);
  for (auto match = std::sregex_iterator(svg.begin(), svg.end(), expression);
       match != std::sregex_iterator(); ++match) {
    numbers.push_back(std::stod((*match)[1]));
  }
  return numbers;
}

double height_of(const std::string& svg, const std::string& text) {
  return numbers_in(svg, "y=\"([0-9.]+)\" dy[^>]*>" + text + "<").at(0);
}

TEST(ChartTicks, AreRoundAndCoverTheValues) {
  EXPECT_THAT(linear_ticks(7), testing::ElementsAre(0, 2, 4, 6, 8));
  EXPECT_THAT(linear_ticks(5000), testing::ElementsAre(0, 1000, 2000, 3000, 4000, 5000));
  EXPECT_THAT(linear_ticks(0), testing::ElementsAre(0, 1));
}

TEST(CurveChart, PutsAPointOnItsTickOnEitherScale) {
  for (const bool logarithmic : {false, true}) {
    const std::string svg =
        draw_svg({{"x"}, {"y", logarithmic}, {100, 200}, {{"a", 1, {2, 10}}}}, "");
    EXPECT_THAT(numbers_in(svg, "d=\"M[0-9.]+ ([0-9.]+)L[^>]*stroke-width"),
                testing::ElementsAre(height_of(svg, "2")));
    EXPECT_THAT(numbers_in(svg, "L[0-9.]+ ([0-9.]+)\"[^>]*stroke-width"),
                testing::ElementsAre(height_of(svg, "10")));
  }
}

TEST(CurveChart, TellsEqualCurvesApartWithoutColour) {
  const std::string svg =
      draw_svg({{"x"}, {"y"}, {1, 2}, {{"a", 2, {5, 5}}, {"b", 3, {5, 5}}}}, "");
  EXPECT_GE(std::abs(height_of(svg, "a") - height_of(svg, "b")), chart_font_size);
  const std::vector<double> dashes = numbers_in(svg, "dasharray=\"([0-9]+)");
  ASSERT_EQ(dashes.size(), 2);
  EXPECT_NE(dashes[0], dashes[1]);
}

TEST(BarChart, HasLengthsInProportionAndTheirValues) {
  const std::string svg = draw_svg(BarChart{"t", {{"a", 3000}, {"b", 750}, {"c", 0}}}, "");
  const std::vector<double> lengths = numbers_in(svg, "h([0-9.]+)\"");
  ASSERT_EQ(lengths.size(), 3);
  EXPECT_NEAR(lengths[0], 4 * lengths[1], 0.3);
  EXPECT_EQ(lengths[2], 0);
  EXPECT_EQ(height_of(svg, "3,000"), height_of(svg, "a"));
  EXPECT_THAT(draw_svg(BarChart{"t", {{"c", 0}}}, ""), testing::Not(testing::HasSubstr("nan")));
}

TEST(PixelPicture, DrawsTheTrueLineFromCentreToCentre) {
  const PixelGrid grid{"", 5, 7, 3, 2, {{5, 7}, {7, 8}}, TrueLine{{5, 7}, {7, 8}}};
  for (const bool y_up : {false, true}) {
    const std::string svg = draw_svg(PixelPicture{{grid}, 10, false, y_up}, "");
    const std::vector<double> tops = numbers_in(svg, R"(<rect x="[0-9.]+" y="([0-9.]+))");
    EXPECT_EQ(tops.at(1) - tops.at(0), y_up ? -10 : 10);
    EXPECT_THAT(numbers_in(svg, " ([0-9.]+)L"), testing::ElementsAre(tops[0] + 5));
    EXPECT_THAT(numbers_in(svg, "L[0-9.]+ ([0-9.]+)"), testing::ElementsAre(tops[1] + 5));
  }
}

}  // namespace
}  // namespace rasterbench::reports
