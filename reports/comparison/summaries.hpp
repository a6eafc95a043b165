#pragma once

#include <string>

#include "reports/comparison/comparison.hpp"
#include "reports/views/terminal.hpp"

// The views of a comparison. Those for people list the worst findings first.
namespace rasterbench::reports {

/// Without the warnings, which belong on standard error.
std::string comparison_text(const Comparison& comparison, TerminalStyle style = {});

/// For a pull request.
std::string comparison_markdown(const Comparison& comparison);

/// A test case a benchmark. One that neither fails nor has a clear verdict is skipped.
std::string comparison_junit(const Comparison& comparison);

/// With every time and count that was taken.
std::string comparison_json(const Comparison& comparison);

}  // namespace rasterbench::reports
