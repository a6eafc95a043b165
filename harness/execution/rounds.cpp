#include "harness/execution/rounds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

/// Whatever else the machine does can only add time, so a repetition is the best of these samples.
constexpr Budget turn_budget{
    .sample_seconds = 0.0005, .samples = 3, .most_seconds = 0.006, .settles_threads = true};

/// A plug-in's picture may depend on the process, or on luck. A few more tries tell, so that a
/// later comparison does not blame it on a change.
bool is_redrawn(const reports::Row& row, int round) {
  constexpr int last_round = 4;
  return row.role == reports::Role::plugin && row.promise != to_string(Promise::exact) &&
         round > 0 && round <= last_round;
}

/// std::shuffle's order differs between standard libraries; the engine's numbers do not.
template <class T>
void shuffle_turns(std::vector<T>& turns, std::mt19937_64& engine) {
  for (std::size_t count = turns.size(); count > 1; --count) {
    std::swap(turns[count - 1], turns[engine() % count]);
  }
}

}  // namespace

int rounds_between_turns(const reports::Row& row, std::span<const CaseRow> race,
                         const Schedule& schedule) {
  using reports::Role;
  if (row.seconds.empty()) return 1;
  // A reference is slow and never ranked, so one time will do.
  if (row.role == Role::builtin && !row.ranked) return schedule.rounds;
  if (row.role != Role::peer || !schedule.peer_seconds) return 1;
  const auto is_faster_peer = [&row](const CaseRow& entry) {
    const reports::Row& other = entry.row;
    return other.role == Role::peer && other.ranked && !other.seconds.empty() &&
           other.seconds[0] < row.seconds[0];
  };
  // Scores rest on the fastest.
  if (row.ranked && std::none_of(race.begin(), race.end(), is_faster_peer)) return 1;
  return static_cast<int>(std::ceil(row.seconds[0] / *schedule.peer_seconds));
}

void Rounds::run(const std::function<void()>& progressed) {
  const Elapsed clock;
  double last_round_seconds = 0;
  for (int round = 0; round < schedule_.rounds; ++round) {
    const double start = clock.seconds();
    if (round >= schedule_.fewest_rounds && schedule_.time_limit &&
        start + last_round_seconds > *schedule_.time_limit)
      break;
    for (std::size_t race = 0; race < races_.size(); ++race) {
      show_progress(fmt::format("round {} of {}, race {} of {}, {}", round + 1, schedule_.rounds,
                                race + 1, races_.size(), races_[race].recipe.name));
      if (round == 0) {
        start_race(race);
      } else {
        take_turns(races_[race], entries().first(firsts_[race + 1]).subspan(firsts_[race]), round);
      }
      progressed();
    }
    executor_.end_worker();
    last_round_seconds = clock.seconds() - start;
  }
}

void Rounds::start_race(std::size_t race) {
  // The last race on a workload carries its pictures.
  const std::span later = std::span(races_).subspan(race + 1);
  const bool is_last = std::none_of(later.begin(), later.end(), [&](const Race& other) {
    return other.recipe == races_[race].recipe;
  });
  std::vector<CaseRow> verified =
      executor_.verify(races_[race], &pictures_,
                       is_last ? Illustration::difference_and_workload : Illustration::difference);
  take_turns(races_[race], verified, 0);
  entries_.insert(entries_.end(), verified.begin(), verified.end());
  firsts_.push_back(entries_.size());
}

void Rounds::take_turns(const Race& race, std::span<CaseRow> entries, int round) {
  std::vector<CaseRow*> turns;
  for (CaseRow& entry : entries) {
    if (entry.row.check.status != reports::Status::failed &&
        round % rounds_between_turns(entry.row, entries, schedule_) == 0)
      turns.push_back(&entry);
  }
  shuffle_turns(turns, order_);
  // Four digits are plenty, and keep the results small.
  for (const auto& [name, seconds] : executor_.time_controls(race))
    controls_[name].push_back(std::stod(fmt::format("{:.4g}", seconds)));
  for (CaseRow* const turn : turns) {
    try {
      const std::vector<double> samples = executor_.time(*turn, turn_budget);
      turn->row.seconds.push_back(*std::min_element(samples.begin(), samples.end()));
      turn->row.rounds.push_back(round);
      if (is_redrawn(turn->row, round) && executor_.draw(*turn) != turn->row.check.picture_hash)
        turn->row.check.picture_varies = true;
    } catch (const WorkerLost& loss) {
      record_loss(turn->row, "timed", loss);
    }
  }
}

void Rounds::read_counters() {
  for (CaseRow& entry : entries_) {
    if (entry.row.seconds.empty() || entry.row.threads > 1) continue;
    show_progress("reading the CPU's counters on " + entry.row.workload);
    try {
      entry.row.measured = executor_.read_counters(entry);
    } catch (const WorkerLost& loss) {
      record_loss(entry.row, "measured", loss);
    }
  }
  executor_.end_worker();
}

std::vector<reports::Row> Rounds::rows() const {
  std::vector<reports::Row> rows = rows_of(entries_);
  for (reports::Row& row : rows) {
    const bool sat_out = !row.rounds.empty() && row.rounds.back() >= std::ssize(row.rounds);
    if (!sat_out) row.rounds.clear();
  }
  return rows;
}

}  // namespace rasterbench::harness
