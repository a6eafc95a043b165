#pragma once

#include <string>
#include <string_view>

#include "harness/commands/cli/command.hpp"
#include "harness/execution/executor.hpp"
#include "harness/execution/schedule.hpp"
#include "harness/selection/selection.hpp"
#include "harness/selection/values.hpp"
#include "harness/system/output_folder.hpp"

// Options that several commands share.
namespace rasterbench::harness {

void declare_plugins(Arguments& arguments, Selection& selection);
/// --fit, --join and --color.
void declare_reading(Arguments& arguments, datasets::ReadOptions& options);
void declare_selection(
    Arguments& arguments, Selection& selection,
    std::string_view default_suite = "quick, or standard with --workload, --kernel or --input");
/// It takes effect as it is parsed, so declare it before any option that counts the cores.
void declare_pin(Arguments& arguments);

/// --count and --keep-callgrind.
void declare_counting(Arguments& arguments, const std::string& help, Selection& selection,
                      bool& keeps_callgrind);
/// Throws Error for --keep-callgrind without --count.
void require_count_to_keep(const Selection& selection, bool keeps_callgrind);

/// --profile, which reads its file at once.
void declare_profile(Arguments& arguments, std::string& text);

void declare_repetitions(Arguments& arguments, Sampling& sampling);
void declare_timeout(Arguments& arguments, ExecutorSettings& settings);
void declare_output_folder(Arguments& arguments, const std::string& contents, OutputFolder& folder);

}  // namespace rasterbench::harness
