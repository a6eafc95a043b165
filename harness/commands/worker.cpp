#include "harness/commands/commands.hpp"
#include "harness/execution/executor.hpp"

namespace rasterbench::harness {
namespace {

Action declare_worker(Arguments& /*arguments*/) {
  return [](std::span<const std::string> /*words*/) {
    work_for_parent();
    return Exit::success;
  };
}

}  // namespace

// An Executor starts this. It is no interface, and may change in any release.
const Command worker_command = {
    .name = "worker", .summary = "", .examples = "", .declare = declare_worker};

}  // namespace rasterbench::harness
