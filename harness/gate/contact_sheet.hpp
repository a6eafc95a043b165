#pragma once

#include <span>
#include <string_view>

#include "harness/execution/verification/close_up.hpp"

// A changed picture, for people: before, after and their difference, side by side.
namespace rasterbench::harness {

struct SheetRow {
  std::string_view title;
  CloseUp close_up;  ///< What it expected is what was drawn before.
};

/// Each pixel as a large square, under labels. Alpha is not shown.
Canvas contact_sheet(std::span<const SheetRow> rows);

}  // namespace rasterbench::harness
