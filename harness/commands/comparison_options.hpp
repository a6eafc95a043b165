#pragma once

#include <filesystem>
#include <string>

#include "harness/commands/cli/command.hpp"
#include "reports/comparison/comparison.hpp"

// What `gate`, `probe` and `compare` share.
namespace rasterbench::harness {

/// --threshold, --strict and --accept, which reads its file at once.
void declare_tolerance(Arguments& arguments, reports::Tolerance& tolerance,
                       std::filesystem::path& accept_file);

/// Marks as spent the accepted slowdowns that were written for the build that is now the base. The
/// builds are given by their hashes.
void spend_lines(reports::Tolerance& tolerance, const std::string& base_build,
                 const std::string& new_build);

/// The value on entry is shown as the default.
void declare_milliseconds(Arguments& arguments, const std::string& help, int& milliseconds);

/// Prints the warnings and the table, and gives the exit status.
Exit print_comparison(const reports::Comparison& comparison);

/// summary.md, junit.xml, comparison.json and accept.txt. The file of --accept is never replaced.
void write_summaries(const reports::Comparison& comparison, const std::filesystem::path& folder,
                     const std::filesystem::path& accept_file);

}  // namespace rasterbench::harness
