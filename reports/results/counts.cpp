#include "reports/results/counts.hpp"

#include <fmt/format.h>

namespace rasterbench::reports {

Counts& Counts::operator+=(const Counts& other) {
  for (const CountedEvent& event : counted_events) this->*event.member += other.*event.member;
  return *this;
}

double weighted_cost(const Counts& counts) {
  double cost = 0;
  for (const CountedEvent& event : counted_events)
    cost += event.weight * static_cast<double>(counts.*event.member);
  return cost;
}

std::string cost_formula() {
  std::string text;
  for (const CountedEvent& event : counted_events) {
    if (event.weight == 0) continue;
    if (!text.empty()) text += " + ";
    text += event.weight == 1 ? std::string(event.name)
                              : fmt::format("{:g} × {}", event.weight, event.name);
  }
  return text;
}

}  // namespace rasterbench::reports
