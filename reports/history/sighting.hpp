#pragma once

#include <cstddef>

#include "reports/results/results.hpp"

namespace rasterbench::reports {

/// A row of a history, and where it is from.
struct Sighting {
  std::size_t commit = 0;  ///< An index into Trends::commits.
  const Row* row = nullptr;
  const Context* context = nullptr;

  [[nodiscard]] bool has_failed() const { return row->check.status == Status::failed; }
};

}  // namespace rasterbench::reports
