#pragma once

#include <string>

#include "reports/comparison/comparison.hpp"

// What can be said only once every benchmark has its verdict.
namespace rasterbench::reports {

/// Warns of pictures that could not be compared, and of accepting lines that matched nothing.
void add_closing_warnings(Comparison& comparison);

/// A file for --accept, under which this comparison has no `pixels-changed` and no `slower`. It
/// keeps the given lines that are still in use, so that it can replace their file.
std::string accept_file_text(const Comparison& comparison);

/// Whether that file has a line that was not given.
bool has_changes_to_accept(const Comparison& comparison);

}  // namespace rasterbench::reports
