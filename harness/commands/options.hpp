#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "datasets/model/canvas_size.hpp"
#include "harness/commands/cli/command.hpp"
#include "harness/execution/rounds.hpp"
#include "harness/selection/selection.hpp"
#include "harness/system/output_folder.hpp"

// Options and values that several commands share. Each parser throws Error.
namespace rasterbench::harness {

/// Decimal digits only.
std::uint64_t parse_whole_number(std::string_view text, std::uint64_t least, std::uint64_t most);
std::uint64_t parse_seed(std::string_view text);
int parse_threads(std::string_view text);
double parse_seconds(std::string_view text);
/// Any text but none.
std::string parse_name(const std::string& text);
/// "WxH".
datasets::CanvasSize parse_canvas(std::string_view text);

void declare_plugins(Arguments& arguments, Selection& selection);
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

/// --repetitions. With it, no round and no peer's turn is left out.
void declare_repetitions(Arguments& arguments, Schedule& schedule);
void declare_timeout(Arguments& arguments, ExecutorSettings& settings);
void declare_output_folder(Arguments& arguments, const std::string& contents, OutputFolder& folder);

}  // namespace rasterbench::harness
