#include <sys/wait.h>

#include <array>

#include "reports/files/files.hpp"
#include "reports/files/inline_png.hpp"
#include "reports/page/article_page.hpp"
#include "reports/page/history_page.hpp"
#include "reports/page/report.hpp"
#include "tests/reports/pages/fixtures.hpp"

namespace rasterbench::reports {
namespace {

class BrowserTest : public FolderTest {
 protected:
  void SetUp() override {
    FolderTest::SetUp();
    if (!pages_have_charts()) GTEST_SKIP() << "this build has no Chart.js";
    if (browse("--version") == no_browser) GTEST_SKIP() << "there is no Chromium on PATH";
  }

  /// What probe.js finds in `html`. Any message on the console fails the test.
  std::string probe(const std::string& html, int width) {
    const std::string script = contents_of(project_ / "tests/reports/pages/probe.js");
    write_file(folder / "page.html", html + "<script>" + script + "</script>");
    EXPECT_EQ(browse("--window-size=" + std::to_string(width) + ",900 --dump-dom page.html"), 0);
    EXPECT_THAT(contents_of(folder / "log"), Not(HasSubstr(":CONSOLE")));
    const std::string page = contents_of(folder / "page");
    const std::size_t start = page.find("<title>");
    if (start == std::string::npos) return contents_of(folder / "log");
    return page.substr(start + 7, page.find("</title>") - start - 7);
  }

  /// What use_legend.py prints.
  std::string use_legend(const std::string& html) {
    write_file(folder / "page.html", html);
    EXPECT_EQ(run("python3 -B " + quoted("tests/reports/pages/use_legend.py") + " " +
                  quoted("scripts/lib/browse.sh") + " page.html"),
              0)
        << contents_of(folder / "log");
    return contents_of(folder / "page");
  }

 private:
  static constexpr int no_browser = 127;

  [[nodiscard]] std::string quoted(const std::string& file) const {
    return "'" + (project_ / file).string() + "'";
  }

  int run(const std::string& words) {
    const std::string command = "cd '" + folder.string() + "' && " + words + " >page 2>log";
    const int status = std::system(command.c_str());
    return WEXITSTATUS(status);
  }

  int browse(const std::string& arguments) {
    return run(quoted("scripts/lib/browse.sh") + " " + arguments);
  }

  std::filesystem::path project_ = RASTERBENCH_TEST_DATA "/../..";
};

TEST_F(BrowserTest, DrawsAndFiltersAReport) {
  Results results = results_named(markup_name);
  for (const char* isa : {"avx2", "avx512"}) {
    results.rows.push_back(steady_row("simd", 0.003));
    results.rows.back().workload = markup_name;
    results.rows.back().isa = isa;
  }
  const std::array<std::uint8_t, 4> pixels{0, 80, 160, 240};
  results.rows[0].pictures = {
      {"whole", 0, 0, 2, 2, encode_inline_png({pixels.data(), 2, 2, 1, 2})}};
  // The rankings, the race, the sweep and the threads.
  for (const int width : {1200, 500}) {
    EXPECT_EQ(probe(format_html(results), width),
              "charts=4 pictures=1 injected=false overflow=false rows=6 filtered=5");
  }
}

TEST_F(BrowserTest, SwitchesASeriesByMouseKeyboardAndTouch) {
  EXPECT_EQ(use_legend(format_html(results_named("mine"))),
            "at first: bresenham + mine\nmouse: mine\nkeyboard: none\ntouch: bresenham\n");
}

TEST_F(BrowserTest, ShowsAnArticleWithoutScriptsOrOverflow) {
  const std::string& name = markup_name;
  const CurveChart curves{{name}, {name}, {1, 2}, {{name, 1, {3, 4}}}};
  const Article article{
      .opening = {name, name, name, {{name, curves}}},
      .explanations = {{.id = "e",
                        .question = name,
                        .answer = name,
                        .exhibit = {{name, BarChart{name, {{name, 2}}}}},
                        .steps = {{name, name, name, {name, std::string(200, 'w')}}},
                        .table = {{name, {name, std::string(200, 'w')}, {{name, {{name}}}}}}}},
      .claims = {{.id = "c",
                  .statement = name,
                  .answer = name,
                  .figures = {{name, 2, "x"}},
                  .exhibit = {{name, PixelPicture{{{name, 0, 0, 90, 2, {{0, 0}}}}}}}}}};
  const std::string page = format_article_html(article, results_named(name));
  EXPECT_THAT(page, Not(HasSubstr("<script")));
  EXPECT_THAT(page, HasSubstr("1 row failed"));
  // The curve's values, for a reader who cannot see it.
  EXPECT_THAT(page, HasSubstr("<tr><th scope=\"row\">2<td>4.00"));
  for (const int width : {1200, 500}) {
    EXPECT_EQ(probe(page, width), "charts=0 pictures=0 injected=false overflow=false rows=0");
  }
}

TEST_F(BrowserTest, DrawsAHistory) {
  History history = history_of({1, 1, 1, 2, 2, 2});
  history.runs[3].commit = markup_name;
  const std::string page = format_history_html(history);
  EXPECT_THAT(page, HasSubstr("1 slowdown and 0 speed-ups in 6 commits"));
  EXPECT_EQ(probe(page, 1200), "charts=1 pictures=0 injected=false overflow=false rows=0");
}

TEST_F(BrowserTest, DrawsCountsOverAHistory) {
  History history = history_of({1, 1, 1});
  std::uint64_t instructions = 1'000'000;
  for (HistoryRun& run : history.runs) {
    run.results.contexts[0].compiler = markup_name;
    run.results.rows[0].counts = {instructions *= 2, 1000, 0, 10};
  }
  EXPECT_EQ(probe(format_history_html(history), 500),
            "charts=2 pictures=0 injected=false overflow=false rows=0");
}

}  // namespace
}  // namespace rasterbench::reports
