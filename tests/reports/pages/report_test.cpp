#include "reports/page/report.hpp"

#include <stdexcept>

#include "reports/files/inline_png.hpp"
#include "reports/page/parts.hpp"
#include "reports/results/results_file.hpp"
#include "reports/views/escape.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

std::string headline(const Results& results) {
  const std::string text = format_markdown(results);
  return text.substr(2, text.find('\n') - 2);
}

TEST(Template, RepeatsSectionsAndEscapesText) {
  const Fields fields{{"title", "a<b"},
                      {"no", false},
                      {"part", "[{{n}}]"},
                      {"list", Items{{{"n", "1"}}, {{"n", "{{title}}"}}}}};
  EXPECT_EQ(fill_template("{{{title}}}\n  {{#list}}\n{{>part}} {{title}}\n  {{/list}}\n"
                          "{{#no}}x{{/no}}{{^no}}y{{/no}}",
                          fields, escape_markup),
            "a<b\n[1] a&lt;b\n[{{title}}] a&lt;b\ny");
  for (const char* broken : {"{{missing}}", "{{#no}}", "{{/no}}", "{{title"}) {
    EXPECT_THROW(fill_template(broken, fields, escape_markup), std::logic_error) << broken;
  }
}

TEST(Escape, KeepsTextAsText) {
  EXPECT_EQ(escape_markup("<a b=\"c\">&'\n"), "&lt;a b=&quot;c&quot;&gt;&amp;&#39;\\x0a");
  EXPECT_EQ(escape_markdown("a|b *c* [d](e) <f>"), "a\\|b \\*c\\* \\[d\\](e) &lt;f&gt;");
  EXPECT_EQ(escape_csv("lines-64"), "lines-64");
  EXPECT_EQ(escape_csv(" @SUM(1,\"2\")"), "\"' @SUM(1,\"\"2\"\")\"");
}

TEST(InlinePng, EncodesTheExamplesOfRfc4648) {
  EXPECT_EQ(encode_base64("f"), "Zg==");
  EXPECT_EQ(encode_base64("fo"), "Zm8=");
  EXPECT_EQ(encode_base64("foobar"), "Zm9vYmFy");
}

TEST(Report, OpensWithTheAnswer) {
  const Row textbook = steady_row("bresenham", 0.004);
  EXPECT_EQ(headline(results_of({textbook, steady_row("simd", 0.001)})),
            "The fastest line kernel is simd, 4.00× as fast as bresenham");
  EXPECT_EQ(headline(results_of({textbook, steady_row("simd", 0.0039)})),
            "The line kernels simd and bresenham tie");
  EXPECT_EQ(headline(results_of({textbook})), "The line kernel bresenham draws 500 Mpixel/s");
  EXPECT_EQ(headline(results_of({failed_row("simd")})), "No kernel is ranked");
  EXPECT_THAT(format_html({}), HasSubstr("No pixels were checked."));
}

TEST(Report, SaysWhenTheTimesAreNoisyOrTheMachineWasBusy) {
  Results results = results_of({steady_row("bresenham", 1), steady_row("a", 1), steady_row("b", 1),
                                timed_row("c", {1, 2, 3})});
  EXPECT_THAT(format_markdown(results), Not(HasSubstr("noisy")));
  results.rows[2].seconds = results.rows[3].seconds;
  EXPECT_THAT(format_markdown(results), HasSubstr("**The times are noisy.** In 2 of 3 ratios"));
  results.contexts[0].controls["memory"] = {1, 2};
  EXPECT_THAT(format_markdown(results), HasSubstr("**The machine was busy.**"));
}

TEST(Report, SaysWhichIntervalsCoverOnlyThisRun) {
  Results results = results_of({steady_row("bresenham", 1), steady_row("simd", 1)});
  EXPECT_THAT(format_markdown(results), HasSubstr("| vs bresenham | interval |"));
  results.contexts[0].controls.clear();
  EXPECT_THAT(format_markdown(results), HasSubstr("| vs bresenham | interval (this run only) |"));
}

TEST(Report, NeverCrownsAKernelThatFailedOrMissedAWorkload) {
  std::vector<Row> rows{steady_row("bresenham", 0.004), steady_row("wrong", 0.0001),
                        steady_row("picky", 0.0001),    steady_row("simd", 0.002),
                        steady_row("bresenham", 0.008), failed_row("wrong"),
                        steady_row("simd", 0.001)};
  for (std::size_t i = 4; i < rows.size(); ++i) rows[i].workload = "lines-8";
  // The geometric mean of 2 and 8.
  EXPECT_EQ(headline(results_of(rows)),
            "The fastest line kernel is simd, 4.00× as fast as bresenham");
  const std::string text = format_markdown(results_of(rows));
  EXPECT_THAT(text, HasSubstr("**Some pixels are wrong.**"));
  EXPECT_THAT(text, HasSubstr("| failed, 7 px | differs from the reference | line 1 2 3 4 |"));
}

TEST(Report, RacesNoRowsFromDifferentMachines) {
  Results results = results_of({steady_row("bresenham", 0.004), steady_row("simd", 0.001)});
  results.contexts.push_back(results.contexts.front());
  results.rows[1].context = 1;
  for (const char* cpu : {"Test CPU", "Another CPU"}) {
    results.contexts[1].cpu = cpu;
    const std::string text = format_markdown(results);
    EXPECT_THAT(text, Not(HasSubstr("4.00×")));
    EXPECT_THAT(text, HasSubstr("seed 1, machine 2"));
  }
}

TEST(Report, TabulatesRacesSweepsFitsAndThreads) {
  const std::string text = format_markdown(results_named("mine"));
  EXPECT_THAT(
      text,
      HasSubstr(
          "| mine | baseline | 2 | 4.00× | 3.96–4.04 | 2,000 | 0.500 (0.495–0.510) | 1,000 |"));
  EXPECT_THAT(text, HasSubstr("| kernel | 8† | 64† | pixels |"));
  EXPECT_THAT(text, HasSubstr("| bresenham (textbook) | 1.00×, 2.00 | 1.00×, 16.0 | exact |"));
  EXPECT_THAT(text, HasSubstr("| 13 | mine | bresenham |"));  // 0.004 / 0.0003
  EXPECT_THAT(text, HasSubstr("| mine on mine | 1.00×, 1,000 | 2.00× ±1.0%, 2,000 | exact |"));
}

TEST(Report, ShowsPeersAndTheLimit) {
  Results results = results_of(
      {steady_row("auto", 0.002), steady_row("theirs", 0.006), steady_row("stores", 0.0005)});
  results.rows[1].role = Role::peer;
  results.rows[1].description = markup_name;
  results.rows[2].role = Role::limit;
  results.rows[2].ranked = false;
  const std::string text = format_markdown(results);
  EXPECT_THAT(text, HasSubstr("| line | baseline | 1 | 1 | 3.00× | 25.0% |"));
  EXPECT_THAT(text, HasSubstr("| 333 | 3.00 (2.97–3.06) | 6,000 | 8.3% | exact |"));
  EXPECT_THAT(format_html(results), HasSubstr("<td class=\"wraps\">&lt;/script&gt;"));
}

TEST(Report, KeepsNamesAsText) {
  const Results results = results_named(markup_name);
  for (const std::string& text : {format_html(results), format_markdown(results)}) {
    EXPECT_THAT(text, Not(HasSubstr(markup_name)));
    EXPECT_THAT(text, HasSubstr("&lt;/script&gt;&lt;b&gt;x"));
  }
}

TEST(Report, IsTheSameFromStoredResults) {
  Results results = results_named("mine");
  results.rows[0].pictures = {{"whole", 0, 0, 4, 3, "UElDVFVSRQ=="}};
  const std::string page = format_html(parse_results(to_json(results), "stored"));
  EXPECT_EQ(page, format_html(results));
  EXPECT_THAT(page, HasSubstr("data:image/png;base64,UElDVFVSRQ=="));
}

TEST(Palette, GivesAFamilysKernelsDifferentNumbers) {
  std::vector<Row> rows{steady_row("dda", 1), steady_row("simd", 1), steady_row("simd", 1),
                        steady_row("scanline", 1)};
  rows[2].family = rows[3].family = "disc";
  const Palette palette(rows);
  EXPECT_EQ(palette.number_of("simd"), 1);
  EXPECT_EQ(palette.number_of("dda"), 2);
  EXPECT_EQ(palette.number_of("scanline"), 2);
}

}  // namespace
}  // namespace rasterbench::reports
