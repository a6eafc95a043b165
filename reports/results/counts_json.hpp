#pragma once

#include <nlohmann/json.hpp>

#include "reports/results/counts.hpp"

namespace rasterbench::reports {

/// As every file that holds counts spells them.
inline nlohmann::ordered_json counts_json(const Counts& counts) {
  nlohmann::ordered_json object;
  for (const CountedEvent& event : counted_events) object[event.key] = counts.*event.member;
  return object;
}

}  // namespace rasterbench::reports
