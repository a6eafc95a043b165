#include "kernels/core/parse_real.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <string>

namespace rasterbench::kernels {
namespace {

TEST(ParseReal, GivesWhatTheCompilerMakesOfTheSameDigits) {
  EXPECT_EQ(parse_real("12"), 12);
  EXPECT_EQ(parse_real("-.5"), -.5);
  EXPECT_EQ(parse_real("3."), 3.);
  EXPECT_EQ(parse_real("0.1"), 0.1);
  EXPECT_EQ(parse_real("1.25E+3"), 1.25E+3);
  EXPECT_EQ(parse_real("123.456e-7"), 123.456e-7);
  EXPECT_EQ(parse_real("9007199254740993.0000001"), 9007199254740993.0000001);
  EXPECT_EQ(parse_real("4.9e-324"), std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(parse_real("0." + std::string(500, '0') + "7e501"), 7);
}

TEST(ParseReal, SaturatesPastTheRangeOfADouble) {
  EXPECT_EQ(parse_real("-1e99999999999999999999"), -std::numeric_limits<double>::infinity());
  EXPECT_EQ(parse_real("-1e-400"), 0);
  EXPECT_FALSE(std::signbit(*parse_real("-1e-400")));
  EXPECT_TRUE(std::signbit(*parse_real("-0")));
}

TEST(ParseReal, RefusesOtherText) {
  for (const char* text : {"", "-", ".", "e5", "1e", "1e+-2", "+1", " 1", "1 ", "1,5", "1.2.3",
                           "0x10", "nan", "inf"}) {
    EXPECT_EQ(parse_real(text), std::nullopt) << text;
  }
}

}  // namespace
}  // namespace rasterbench::kernels
