#include "reports/results/callgrind_profile.hpp"

#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string sample_profile = R"(# callgrind format
cmd: rasterbench worker
events: Ir Dr Dw I1mr D1mr D1mw ILmr DLmr DLmw Bc Bcm Bi Bim
summary: 1

ob=/lib/libm.so.6
fl=round.c
fn=lround
12 300 9 9 9 1 2 9 9 9 40 3
fi=inlined.h
13 7

ob=/home/a b/rasterbench
fl=???
fn=draw(int)
0 1000 0 0 0 10 20 0 0 0 100 5 50 1
cob=/lib/libm.so.6
cfn=lround
calls=50 12
0 307 9 9 9 1 2 9 9 9 40 3
0 2

totals: 1309 9 9 9 11 22 9 9 9 140 8 50 1
)";

std::string profile_refusal(const std::string& from, const std::string& to) {
  std::string text = sample_profile;
  try {
    parse_callgrind_profile(text.replace(text.find(from), from.size(), to));
  } catch (const FileError& error) {
    return error.what();
  }
  return "";
}

TEST(CallgrindProfile, GivesEachFunctionItsOwnCostsAlone) {
  const std::vector<ProfiledFunction> functions = parse_callgrind_profile(sample_profile);
  ASSERT_EQ(functions.size(), 2);
  EXPECT_EQ(functions[0].own, (FunctionCounts{"lround", {307, 40, 3, 3}}));
  EXPECT_EQ(functions[1].own, (FunctionCounts{"draw", {1002, 150, 6, 30}}));
  EXPECT_EQ(functions[1].object, "/home/a b/rasterbench");
}

TEST(CallgrindProfile, RefusesWhatItCannotTrust) {
  EXPECT_THAT(profile_refusal("totals:", "#"), HasSubstr("cut short"));
  EXPECT_THAT(profile_refusal("events:", "#"), HasSubstr("cut short"));
  EXPECT_THAT(profile_refusal("13 7\n", ""), HasSubstr("do not add up"));
  EXPECT_THAT(profile_refusal(" Bcm", ""), HasSubstr("branch simulation"));
}

TEST(CallgrindProfile, NamesFunctionsAsPeopleWould) {
  const std::vector<std::pair<std::string, std::string>> names = {
      {"lroundf", "lroundf"},
      {"cv::Line(cv::Mat&, void (*)(int))", "cv::Line"},
      {"rasterbench::kernels::(anonymous namespace)::Pen::put(int) const [clone .isra.0]",
       "Pen::put"},
      {"std::pair<int, int> rasterbench::kernels::draw<(rasterbench::Isa)2, Of<unsigned char> "
       ">(int)",
       "draw<(Isa)2, Of<unsigned char>>"},
      {"f(int)::{lambda(int)#1}::operator()(int) const", "f::{lambda#1}::operator"},
      {"operator new(unsigned long)", "operator new"},
      {"(below main)", "(below main)"},
      {"0x0000000000012340", "unnamed in libgd"}};
  for (const auto& [symbol, name] : names)
    EXPECT_EQ(function_name(symbol, "/lib/libgd.so.3"), name);
}

}  // namespace
}  // namespace rasterbench::reports
