#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/running/run_request.hpp"

namespace rasterbench::harness {
namespace {

Action declare_run(Arguments& arguments) {
  const auto request = std::make_shared<RunRequest>();
  declare_run_options(arguments, *request);
  return [request](std::span<const std::string> words) { return run_races(*request, words); };
}

}  // namespace

const Command run_command = {
    .name = "run",
    .summary = "Verify kernels, time those that pass, and report",
    .examples =
        "rasterbench run\n"
        "rasterbench run --suite core\n"
        "rasterbench run --suite standard --out results\n"
        "rasterbench run --workload lines-64 --kernel 'line/dda*' --precision 3 --time-limit 120\n"
        "rasterbench run --workload lines-64 --kernel 'line/*' --count\n"
        "rasterbench run --kernel '*/tiles' --threads 1 --threads 4 --isa avx2\n"
        "rasterbench run --kernel 'line/*' --sweep length=4,16,64,256 --pixel-format rgba32\n"
        "rasterbench run --exclude-kernel '*/tiles' --exclude-workload 'flood-*'\n"
        "rasterbench run --input map.scene --pixel-format gray8",
    .declare = declare_run,
};

}  // namespace rasterbench::harness
