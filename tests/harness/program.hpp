#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <string>

#include "harness/execution/counting/counted_pass.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;
};

/// Runs the built program as a user's shell would, in an empty folder.
class ProgramTest : public FolderTest {
 protected:
  /// In `script`, "$rasterbench" is the program.
  Outcome shell(const std::string& script) {
    const std::string command = "cd '" + folder.string() +
                                "' && rasterbench='" RASTERBENCH_PROGRAM "' && (" + script +
                                ") >.output 2>.errors </dev/null";
    const int status = std::system(command.c_str());
    Outcome outcome{WEXITSTATUS(status), contents_of(folder / ".output"),
                    contents_of(folder / ".errors")};
    std::filesystem::remove(folder / ".output");
    std::filesystem::remove(folder / ".errors");
    return outcome;
  }

  Outcome program(const std::string& arguments) { return shell("\"$rasterbench\" " + arguments); }

  /// Empty if the program can count here.
  std::string why_cannot_count() {
#ifdef __SANITIZE_ADDRESS__
    return "Valgrind cannot run a program with AddressSanitizer";
#else
    const bool can_count = is_built_to_count() && shell("command -v valgrind").status == 0;
    return can_count ? "" : "Valgrind is not installed";
#endif
  }

  void write(const std::string& name, std::string_view text) {
    std::ofstream(folder / name) << text;
  }
};

}  // namespace rasterbench::harness
