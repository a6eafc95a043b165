#include "reports/results/precision.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace rasterbench::reports {

std::optional<Imprecision> imprecision(const Standings& race, double precision) {
  std::size_t rounds = 0;
  for (const Entry& entry : race.entries) rounds = std::max(rounds, entry.row.seconds.size());
  // A custom routine is never ranked, but is alone in its race.
  const bool is_alone = race.entries.size() == 1;
  std::vector<const Entry*> judged;
  for (const Entry& entry : race.entries) {
    const Row& row = entry.row;
    if (entry.figures && (row.ranked || is_alone) &&
        (row.role != Role::peer || row.seconds.size() == rounds))
      judged.push_back(&entry);
  }
  std::optional<Imprecision> widest;
  for (const Entry* entry : judged) {
    const Entry& base = race.textbook() != nullptr ? *race.textbook() : *judged.front();
    const RatioEstimate figure =
        judged.size() == 1 ? RatioEstimate{entry->figures->seconds} : paired_speedup(*entry, base);
    const double reach = figure.confidence < default_confidence
                             ? std::numeric_limits<double>::infinity()
                             : spread(figure);
    if (reach > (widest ? widest->reach : precision)) widest = {entry, reach, figure.floor};
  }
  return widest;
}

}  // namespace rasterbench::reports
