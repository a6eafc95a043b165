#include <sstream>

#include "datasets/text/ascii.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

class ConsoleTest : public ProgramTest {
 protected:
  /// Checks the help of `command`, and of every command that it lists. Returns how many that was.
  int expect_examples_under(const std::string& command) {
    const Outcome outcome = program(command + " --help");
    EXPECT_EQ(outcome.status, 0) << command;
    const std::size_t examples = outcome.output.find("\nExamples:\n");
    EXPECT_NE(outcome.output.find("rasterbench" + command, examples), std::string::npos) << command;

    int commands = 1;
    bool listing = false;
    std::istringstream help(outcome.output);
    for (std::string line; std::getline(help, line);) {
      if (!line.starts_with(' ')) {
        listing = datasets::equal_ignoring_case(line, "Subcommands:");
      } else if (listing && line.at(2) != ' ') {
        commands += expect_examples_under(command + line.substr(1, line.find(' ', 2) - 1));
      }
    }
    return commands;
  }

  static constexpr const char* short_run =
      "run --workload lines-64 --kernel line/bresenham --kernel line/simd --canvas 64x64 "
      "--repetitions 1 --out out";

  /// Both streams of a short run on a pseudo-terminal.
  std::string on_a_terminal(const std::string& variables) {
    return shell("export rasterbench; env -u NO_COLOR SHELL=/bin/sh TERM=xterm " + variables +
                 " script -qec '\"$rasterbench\" " + short_run + "' /dev/null")
        .output;
  }
};

TEST_F(ConsoleTest, HasAVersion) {
  EXPECT_THAT(program("--version").output, testing::ContainsRegex("^rasterbench [0-9]+\\.[0-9]+"));
}

TEST_F(ConsoleTest, EveryCommandHasHelpWithExamples) { EXPECT_GE(expect_examples_under(""), 6); }

TEST_F(ConsoleTest, ShowsColourAndProgressOnlyOnATerminal) {
  using testing::AllOf;
  using testing::Not;
  const auto has_table = HasSubstr("Mpx/s");
  const auto has_color = HasSubstr("\x1b[");
  const auto has_progress = HasSubstr("round 1 of 1, race 1 of 2, lines-64");
  EXPECT_THAT(on_a_terminal(""), AllOf(has_table, has_color, has_progress));
  EXPECT_THAT(on_a_terminal("NO_COLOR=1"), AllOf(has_table, Not(has_color), has_progress));
  EXPECT_THAT(on_a_terminal("TERM=dumb"), AllOf(has_table, Not(has_color), Not(has_progress)));
  const Outcome piped = program(short_run);
  EXPECT_THAT(piped.output + piped.errors, AllOf(has_table, Not(has_color), Not(has_progress)));
}

}  // namespace
}  // namespace rasterbench::harness
