#pragma once

#include <filesystem>
#include <string>

#include "harness/commands/cli/command.hpp"
#include "reports/comparison/comparison.hpp"

// What `gate`, `probe` and `compare` share.
namespace rasterbench::harness {

/// --threshold and --strict.
void declare_tolerance(Arguments& arguments, reports::Tolerance& tolerance);

/// The value on entry is shown as the default.
void declare_milliseconds(Arguments& arguments, const std::string& help, int& milliseconds);

/// Prints the warnings and the table, and gives the exit status.
Exit print_comparison(const reports::Comparison& comparison);

/// summary.md, junit.xml and comparison.json.
void write_summaries(const reports::Comparison& comparison, const std::filesystem::path& folder);

}  // namespace rasterbench::harness
