#include "reports/views/terminal.hpp"

#include "reports/views/text.hpp"
#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::HasSubstr;
using testing::Not;

std::vector<Standings> mixed_races() {
  std::vector rows{timed_row("bresenham", {0.004, 0.004, 0.00404}),
                   timed_row("simd", {0.0009, 0.001, 0.001}), timed_row("dda", {0.016}),
                   timed_row("reference", {0.2, 0.2}), timed_row("tiles", {})};
  rows[0].textbook = true;
  rows[1].isa = "avx2";
  rows[2].check = {Status::near, 1200};
  rows[3].ranked = false;
  rows[4].threads = 2;
  rows[4].check = {Status::failed, 1, "a pixel is missing", "line 0 0 3 1", "difference.png"};
  return group_into_races(rows);
}

TEST(Terminal, PrintsARace) {
  EXPECT_EQ(format_race(mixed_races().at(0)),
            R"(lines-64, rgba32, 1920x1080, seed 1 (line: 1,000 primitives, 2,000,000 pixels)
  kernel       isa       thr  vs bresenham  interval  Mpx/s  ns/prim  pixels
  simd         avx2        1         4.04x   ±11.4%?  2,010      995  exact
  bresenham    baseline    1         1.00x        -     498    4,020  exact
  dda          baseline    1         0.24x        -     119   16,865  near 1,200 px
  (reference)  baseline    1         0.02x    ±3.2%?   9.74  205,338  exact
  tiles        baseline    2             -        -       -        -  FAILED 1 px
  FAILED line/tiles (baseline, 2 threads)
    a pixel is missing
    first wrong primitive: line 0 0 3 1
    picture: difference.png
)");
}

TEST(Terminal, ColourChangesNothingElse) {
  const Standings race = mixed_races().at(0);
  std::string text = format_race(race, {.color = true});
  EXPECT_THAT(text, HasSubstr("\x1b[31mFAILED"));
  for (std::size_t at = 0; (at = text.find('\x1b')) != std::string::npos;) {
    text.erase(at, text.find('m', at) - at + 1);
  }
  EXPECT_EQ(text, format_race(race));
}

TEST(Terminal, LongAndUnrulyNamesStayTextWithinThePage) {
  const std::string name = "\x1b[2J\r\n" + std::string(150, 'x');
  Row row = timed_row(name, {1e-9, 1e-9, 7});
  row.family = row.workload = row.isa = row.pixel_format = name;
  row.textbook = true;
  row.pixels = row.primitives = row.check.wrong_pixels = UINT64_MAX;
  Row failed = row;
  failed.check = {Status::failed, 1, name + " and more words " + name};
  const std::vector<Standings> races = group_into_races(std::vector{row, failed});

  std::istringstream lines(format_race(races.at(0)) + format_legend(races));
  EXPECT_THAT(lines.str(), HasSubstr(R"(\x1b[2J\x0d\x0a)"));
  for (std::string line; std::getline(lines, line);) {
    EXPECT_LE(display_width(line), 100U) << line;
    EXPECT_EQ(line.find_first_of("\x1b\r"), std::string::npos);
  }
}

TEST(Terminal, TheLegendExplainsOnlyTheColumnsAndMarksUsed) {
  const std::string legend =
      format_legend(group_into_races(std::vector{timed_row("a", {1, 1, 1})}));
  EXPECT_THAT(legend, HasSubstr("ratios only if"));
  EXPECT_THAT(legend, Not(HasSubstr("interval")));
  EXPECT_THAT(format_legend(mixed_races()), HasSubstr("?: from fewer than six rounds"));
}

TEST(Text, SpellsOutWhatCouldSteerATerminal) {
  EXPECT_EQ(printable("café 線 😀"), "café 線 😀");
  EXPECT_EQ(printable("\t\x7f\xc2\x9b\xe2\x80\xa8"), "\\x09\\x7f\\u009b\\u2028");
  // Latin-1, an overlong form, a surrogate and a character that is cut short.
  EXPECT_EQ(printable("\xe9t \xc0\x9b \xed\xa0\x80 \xe7\xb7"),
            R"(\xe9t \xc0\x9b \xed\xa0\x80 \xe7\xb7)");
}

TEST(Text, ShortensByColumnsAndWholeCharacters) {
  EXPECT_EQ(display_width("é線a"), 4U);
  EXPECT_EQ(shorten("abcdefghij", 10), "abcdefghij");
  EXPECT_EQ(shorten("abcdefghij", 8), "abc...ij");
  EXPECT_EQ(shorten("一二三四五", 8), "一...五");
  EXPECT_EQ(shorten("abcdefghij", 2), "..");
}

TEST(Text, FiguresKeepThreeDigits) {
  EXPECT_EQ(format_figure(0.012345), "0.0123");
  EXPECT_EQ(format_figure(9.996), "10.0");
  EXPECT_EQ(format_figure(-45.64), "-45.6");
  EXPECT_EQ(format_figure(999.7), "1,000");
  EXPECT_EQ(format_figure(1e300), "1.00e+300");
  EXPECT_EQ(format_figure(0), "0");
}

}  // namespace
}  // namespace rasterbench::reports
