#include "harness/execution/schedule.hpp"

#include <algorithm>
#include <cmath>

#include "reports/results/precision.hpp"

namespace rasterbench::harness {
namespace {

/// A peer within this factor of the fastest might be the fastest, but for noise.
constexpr double contending_factor = 1.25;
constexpr double seconds_before_first_look = 10;

double best_time(const reports::Row& row) {
  return *std::min_element(row.seconds.begin(), row.seconds.end());
}

}  // namespace

Schedule filling(double seconds) {
  // A quiet spell may last a tenth of a second. Short rounds with little between them find more.
  return {
      .rounds = most_rounds, .rounds_in_a_visit = 8, .time_limit = seconds, .peer_seconds = 0.0005};
}

Schedule schedule_for(const Sampling& sampling, Schedule usual) {
  Schedule schedule = usual;
  if (sampling.precision || sampling.time_limit) {
    schedule = filling(sampling.time_limit.value_or(default_precision_seconds));
    schedule.fewest_rounds = 1;
    schedule.keeps_one_peer = usual.keeps_one_peer;
    if (!usual.keeps_one_peer) schedule.peer_seconds.reset();
  }
  if (sampling.precision) schedule.precision = *sampling.precision / 100;
  if (sampling.repetitions) {
    schedule.rounds = *sampling.repetitions;
    schedule.rounds_in_a_visit = 1;
    schedule.peer_seconds.reset();
    if (!sampling.time_limit) schedule.time_limit.reset();
  }
  return schedule;
}

int rounds_between_turns(const reports::Row& row, std::span<const CaseRow> race,
                         const Schedule& schedule) {
  using reports::Role;
  if (row.seconds.empty()) return 1;
  // A reference is slow and never ranked, so one time will do.
  if (row.role == Role::builtin && !row.ranked) return schedule.rounds;
  if (row.role != Role::peer || !schedule.peer_seconds) return 1;
  const double own = best_time(row);
  const auto is_faster_peer = [own](const CaseRow& entry) {
    const reports::Row& other = entry.row;
    return other.role == Role::peer && other.ranked && !other.seconds.empty() &&
           contending_factor * best_time(other) < own;
  };
  // Scores rest on the fastest.
  if (row.ranked && std::none_of(race.begin(), race.end(), is_faster_peer)) return 1;
  return static_cast<int>(std::ceil(own / *schedule.peer_seconds));
}

void StoppingRule::observe(std::span<const CaseRow> race, int rounds, double seconds) {
  if (rounds < next_look_ || seconds < seconds_before_first_look) return;
  next_look_ = rounds + rounds / 2;
  const std::vector<reports::Standings> standings = reports::group_into_races(rows_of(race));
  const bool is_narrow = standings.empty() || !reports::imprecision(standings.front(), precision_);
  passes_ = is_narrow ? passes_ + 1 : 0;
}

}  // namespace rasterbench::harness
