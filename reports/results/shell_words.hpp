#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rasterbench::reports {

/// `words` as a line for a shell, with single quotes wherever they are needed.
std::string shell_line(std::span<const std::string> words);

/// The words of a line that `shell_line` wrote. It expands nothing. Throws FileError for an open
/// quote.
std::vector<std::string> shell_words(std::string_view line);

}  // namespace rasterbench::reports
