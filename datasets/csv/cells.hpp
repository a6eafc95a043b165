#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace rasterbench::datasets {

/// Each line that a quoted cell runs on has the row split again, so this bounds that work.
inline constexpr std::size_t most_lines_in_row = 1000;

using Cells = std::vector<std::string_view>;

enum class Quoting : std::uint8_t {
  closed,
  open,    ///< The last cell's quote is not closed, so the row may go on in the next line.
  broken,  ///< Text follows a closing quote.
};

/// Splits one row as RFC 4180 does, without the quotes and the blanks round each cell. A doubled
/// quote stays doubled, since no value that is used holds one. Throws Error for a row far wider
/// than any spreadsheet.
Quoting split_cells(std::string_view row, char separator, Cells& cells);

}  // namespace rasterbench::datasets
