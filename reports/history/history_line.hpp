#pragma once

#include <string>
#include <string_view>

#include "reports/history/history.hpp"

// One line of a history. It is a results file with a few more keys, so whatever reads results can
// read one. docs/history.md lists the keys.
namespace rasterbench::reports {

/// `ancestry` holds the commits that no earlier line has told of. Throws FileError.
std::string encode_line(const HistoryRun& run, const Ancestry& ancestry);

/// Adds the line's commits to `ancestry`. Throws a FileError that starts with `place`.
HistoryRun decode_line(std::string_view line, const std::string& place, Ancestry& ancestry);

/// Whether `line` is the beginning of a line of this schema, and not all of it.
bool is_cut_line(std::string_view line);

}  // namespace rasterbench::reports
