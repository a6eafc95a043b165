#include <fmt/format.h>
#include <unistd.h>

#include <memory>

#include "harness/commands/commands.hpp"
#include "harness/commands/options.hpp"
#include "harness/system/console.hpp"
#include "harness/system/context.hpp"
#include "harness/tuning/tuning.hpp"
#include "kernels/planner/profile_file.hpp"
#include "rasterbench/error.hpp"
#include "reports/files/files.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

struct TuneRequest {
  std::filesystem::path output = "rasterbench.profile";
  double seconds = 50;
};

Exit write_profile(const TuneRequest& request, std::span<const std::string> words) {
  // A minute's work should not be lost to a mistyped path.
  if (!request.output.has_filename() || std::filesystem::is_directory(request.output)) {
    throw Error(request.output.string() + ": this is a folder; name a file");
  }
  const bool exists = std::filesystem::exists(request.output);
  if (exists && access(request.output.c_str(), W_OK) != 0) {
    throw Error(request.output.string() + ": this file cannot be written");
  }
  if (!exists ||
      std::filesystem::is_regular_file(std::filesystem::symlink_status(request.output))) {
    reports::ensure_writable_folder(std::filesystem::absolute(request.output).parent_path());
  }
  print_note(fmt::format("Measuring for about {:.0f} s. Leave the machine idle.", request.seconds));
  Tuning tuning = tune(request.seconds);
  tuning.costs.cpu = reports::printable(current_context(words).cpu);
  reports::write_file(request.output, kernels::format_profile(tuning.costs));
  print_note(fmt::format(
      "After {}, the costs give half of the trials' times within {:.0f}%, and nine in ten within "
      "{:.0f}%.",
      reports::format_count(static_cast<std::uint64_t>(tuning.rounds), "round"),
      100 * tuning.usual_error, 100 * tuning.large_error));
  print_note("Profile: " + request.output.string() + " (give it to --profile)");
  return Exit::success;
}

Action declare_tune(Arguments& arguments) {
  const auto request = std::make_shared<TuneRequest>();
  arguments.option("-o,--output", "FILE", Count::at_most_one, "Default: rasterbench.profile",
                   store_in(request->output, parse_name));
  arguments.option("--seconds", "N", Count::at_most_one, "How long to measure for. Default: 50",
                   store_in(request->seconds, parse_seconds));
  declare_pin(arguments);
  return [request](std::span<const std::string> words) { return write_profile(*request, words); };
}

}  // namespace

const Command tune_command = {
    .name = "tune",
    .summary = "Measure the planner's costs on this machine, and write them as a profile",
    .examples =
        "rasterbench tune -o mine.profile\n"
        "rasterbench run --profile mine.profile --kernel '*/auto' --explain",
    .declare = declare_tune,
};

}  // namespace rasterbench::harness
