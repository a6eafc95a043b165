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

// An Executor starts this. It is no interface, and may change in any release.
const Command worker_command = {"worker", "", "", declare_worker};

Action declare_program(Arguments& arguments) {
  for (const Command* command :
       {&run_command, &rerun_command, &verify_command, &claims_command, &tune_command,
        &regret_command, &list_command, &draw_command, &trace_command, &report_command,
        &history_command, &export_command, &compare_command, &gate_command, &probe_command,
        &merge_command, &worker_command})
    arguments.subcommand(*command);
  return {};
}

}  // namespace

const Command program_command = {
    .name = "rasterbench",
    .summary = "Checks raster kernels pixel for pixel, then races them.",
    .examples =
        "rasterbench run\n"
        "rasterbench run --workload 'lines-*' --kernel line/bresenham --kernel 'line/dda*'\n"
        "rasterbench verify --suite full\n"
        "rasterbench draw house.scene -o house.png\n"
        "rasterbench run --help",
    .declare = declare_program,
};

}  // namespace rasterbench::harness
