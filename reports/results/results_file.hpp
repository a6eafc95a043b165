#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// The schema that is written, and the latest that is read.
inline constexpr int results_schema = 1;

/// `text` with U+FFFD in place of the bytes that are not UTF-8.
std::string as_utf8(const std::string& text);

/// Strict JSON, a line a row. Text goes through `as_utf8`, but kernels' and workloads' names keep
/// their bytes too. Throws FileError for results that `parse_results` would refuse, such as a time
/// that is not a positive number.
std::string to_json(const Results& results);

/// Ignores unknown keys. Throws FileError, naming `source` and the place, for text that is cut
/// short, is no results file, or has a later schema.
Results parse_results(std::string_view json, std::string_view source);

/// Replaces `file` atomically. Throws FileError.
void write_results(const std::filesystem::path& file, const Results& results);

/// Reads a results file, or the results.json in a folder. Throws FileError.
Results read_results(const std::filesystem::path& path);

}  // namespace rasterbench::reports
