#include <exception>
#include <new>
#include <string>
#include <vector>

#include "harness/commands/commands.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/system/interrupt.hpp"
#include "harness/system/memory.hpp"

namespace {

using namespace rasterbench::harness;

std::string version_line() {
  const BuildInfo build = build_info();
  const std::string line = "rasterbench " + std::string(build.version);
  return build.commit.empty() ? line : line + " (" + std::string(build.commit) + ")";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> words(argv, argv + argc);
    return static_cast<int>(run_command_line(program_command, version_line(), words));
  } catch (const Interrupted& interrupted) {
    exit_by_signal(interrupted.signal());
  } catch (const std::bad_alloc&) {
    print_note("rasterbench: " + std::string(out_of_memory_message));
  } catch (const std::exception& error) {
    print_note(std::string("rasterbench: ") + error.what());
  }
  return static_cast<int>(Exit::bad_input);
}
