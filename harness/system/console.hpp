#pragma once

#include <string_view>

#include "reports/views/terminal.hpp"

namespace rasterbench::harness {

/// Writes a result to standard output at once. Throws if it cannot.
void print_result(std::string_view text);

/// From now on only `print_result` reaches standard output. Whatever a plug-in prints goes to
/// standard error, where it cannot spoil a result.
void divert_standard_output();
/// Undoes that, before writing a file whose name may lead to standard output.
void restore_standard_output();

/// Writes one line to standard error, with any control characters spelled out.
void print_note(std::string_view line);

/// Colour only on a terminal, and only without NO_COLOR.
reports::TerminalStyle output_style();

/// Progress on standard error, if that is a terminal: one line that is rewritten. Printing a result
/// or a note erases it.
void show_progress(std::string_view progress);

/// A detail to show after the progress. Shown only on a terminal.
void show_step(std::string_view step);

}  // namespace rasterbench::harness
