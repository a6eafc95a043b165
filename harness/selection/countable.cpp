#include "harness/selection/countable.hpp"

#include <algorithm>

#include "rasterbench/error.hpp"

namespace rasterbench::harness {

std::string why_uncountable(std::string_view isa, int threads) {
  if (threads > 1) return "Valgrind runs one thread at a time";
  return isa == to_string(Isa::avx512) ? "Valgrind cannot run avx512" : "";
}

Isa best_countable_isa() {
  return *std::find_if(supported_isas().rbegin(), supported_isas().rend(),
                       [](Isa isa) { return why_uncountable(to_string(isa), 1).empty(); });
}

void add_countable_twins(Race& race, const Selection& selection) {
  for (auto place = race.cases.begin(); place != race.cases.end(); ++place) {
    Case twin = *place;
    if (selection.isas.empty()) twin.isa = std::min(twin.isa, best_countable_isa());
    if (selection.threads.empty() && !race.recipe.params.contains("threads")) twin.threads = 1;
    const auto is_twin = [&twin](const Case& other) {
      return other.implementation.name == twin.implementation.name && other.isa == twin.isa &&
             other.threads == twin.threads;
    };
    if (why_uncountable(to_string(twin.isa), twin.threads).empty() &&
        twin.implementation.suits({race.format, twin.isa}) &&
        std::none_of(race.cases.begin(), race.cases.end(), is_twin))
      place = race.cases.insert(place, twin);
  }
}

void require_countable(std::span<const reports::Row> rows) {
  const auto can_count = [](const reports::Row& row) { return why_uncountable(row).empty(); };
  if (rows.empty() || std::any_of(rows.begin(), rows.end(), can_count)) return;
  throw Error("--count: nothing in the selection can be counted: " + why_uncountable(rows.front()));
}

}  // namespace rasterbench::harness
