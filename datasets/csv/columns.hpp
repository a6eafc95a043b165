#pragma once

#include <cstddef>
#include <vector>

#include "datasets/csv/layouts.hpp"
#include "datasets/model/read_options.hpp"

namespace rasterbench::datasets {

/// Where the values are, as indices of cells.
struct Columns {
  const Layout* layout = nullptr;
  /// In the order of the layout's names.
  std::vector<std::size_t> geometry{};
  /// None, one for the whole colour, or one for each channel.
  std::vector<std::size_t> color{};
  std::vector<std::size_t> unused{};
};

/// Throws Error if a complete header can be read in two ways.
Columns find_columns(const Header& header, const ReadOptions& options);

}  // namespace rasterbench::datasets
