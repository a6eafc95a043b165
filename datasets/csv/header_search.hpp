#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "datasets/csv/header.hpp"
#include "datasets/text/lines.hpp"

namespace rasterbench::datasets {

/// Takes lines up to the end of the table's header, which is complete. `line` becomes the one where
/// that starts. Throws Error, without the place, and `line` is then the place.
Header find_header(LineReader& lines, std::size_t& line);

/// For a table of points: the segment's column that it lacks, if it has the other three.
std::optional<std::string> missing_segment_column(const Header& header);

}  // namespace rasterbench::datasets
