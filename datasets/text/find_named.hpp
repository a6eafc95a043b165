#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <string_view>

#include "datasets/text/ascii.hpp"
#include "datasets/text/printable.hpp"
#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::datasets {

template <class T>
concept Named = std::convertible_to<decltype(T::name), std::string_view>;

/// The row called `name`, in any letter case. Throws Error, with the near matches, if there is
/// none.
template <Named Row, std::size_t Size>
const Row& find_named(const std::array<Row, Size>& table, std::string_view kind,
                      std::string_view name) {
  for (const Row& row : table) {
    if (equal_ignoring_case(row.name, name)) return row;
  }
  std::array<std::string_view, Size> names;
  for (std::size_t i = 0; i < Size; ++i) names[i] = table[i].name;
  throw Error(kernels::unknown_name_message(kind, printable(name), names));
}

}  // namespace rasterbench::datasets
