#include "harness/execution/rounds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "datasets/workloads/shuffle.hpp"
#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"
#include "reports/results/race.hpp"

namespace rasterbench::harness {
namespace {

constexpr Budget turn_budget{
    .sample_seconds = 0.0005, .samples = 3, .most_seconds = 0.006, .settles = true};
/// Visits are kept short enough for each race to meet about this many workers.
constexpr double wanted_visits = 20;

/// A plug-in's picture may depend on the process, or on luck. A few more tries tell, so that a
/// later comparison does not blame it on a change.
bool is_redrawn(const reports::Row& row, int earlier_workers) {
  constexpr int most_tries = 4;
  return row.role == reports::Role::plugin && row.promise != to_string(Promise::exact) &&
         earlier_workers > 0 && earlier_workers <= most_tries;
}

/// A peer that failed stays, so that the failure shows.
void drop_slower_peers(std::vector<reports::Row>& rows) {
  for (const reports::Standings& race : reports::group_into_races(rows)) {
    bool has_peer = false;
    for (const reports::Entry& entry : race.entries) {
      if (entry.row.role == reports::Role::peer && entry.figures && std::exchange(has_peer, true))
        std::erase(rows, entry.row);
    }
  }
}

}  // namespace

void Rounds::run(const std::function<void()>& progressed) {
  const Elapsed clock;
  std::vector rules(races_.size(), StoppingRule(schedule_.precision.value_or(0)));
  double last_worker_seconds = 0;
  for (bool has_visited = true; has_visited; ++workers_) {
    const double start = clock.seconds();
    if (workers_ >= schedule_.fewest_rounds && schedule_.time_limit &&
        start + last_worker_seconds > *schedule_.time_limit)
      break;
    has_visited = false;
    for (std::size_t race = 0; race < races_.size(); ++race) {
      if (rounds_had_[race] == schedule_.rounds || rules[race].is_met()) continue;
      has_visited = true;
      show_progress(progress(race));
      workers_ == 0 ? start_race(race) : visit(race, entries_of(race));
      if (schedule_.precision)
        rules[race].observe(entries_of(race), rounds_had_[race], clock.seconds());
      progressed();
    }
    executor_.end_worker();
    last_worker_seconds = clock.seconds() - start;
  }
}

std::span<CaseRow> Rounds::entries_of(std::size_t race) {
  return entries().first(firsts_[race + 1]).subspan(firsts_[race]);
}

std::string Rounds::progress(std::size_t race) const {
  const std::string end = schedule_.rounds == most_rounds && schedule_.time_limit
                              ? fmt::format(" (for up to {:.0f} s)", *schedule_.time_limit)
                              : fmt::format(" of {}", schedule_.rounds);
  return fmt::format("round {}{}, race {} of {}, {}", rounds_had_[race] + 1, end, race + 1,
                     races_.size(), races_[race].recipe.name);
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
  visit(race, verified);
  entries_.insert(entries_.end(), verified.begin(), verified.end());
  firsts_.push_back(entries_.size());
}

void Rounds::visit(std::size_t race, std::span<CaseRow> entries) {
  // Four digits are plenty, and keep the results small.
  for (const auto& [name, seconds] : executor_.time_controls(races_[race]))
    controls_[name].push_back(std::stod(fmt::format("{:.4g}", seconds)));
  const Elapsed clock;
  const double seconds =
      schedule_.time_limit.value_or(0) / wanted_visits / static_cast<double>(races_.size());
  int& round = rounds_had_[race];
  const int end = std::min(round + schedule_.rounds_in_a_visit, schedule_.rounds);
  take_turns(entries, round++);
  while (round < end && clock.seconds() < seconds) take_turns(entries, round++);
}

void Rounds::take_turns(std::span<CaseRow> entries, int round) {
  std::vector<CaseRow*> turns;
  for (CaseRow& entry : entries) {
    if (entry.row.check.status != reports::Status::failed &&
        round % rounds_between_turns(entry.row, entries, schedule_) == 0)
      turns.push_back(&entry);
  }
  datasets::shuffle_portably(turns, order_);
  for (CaseRow* const turn : turns) {
    try {
      take_turn(*turn, round);
    } catch (const WorkerLost& loss) {
      record_loss(turn->row, "timed", loss);
    }
  }
}

void Rounds::take_turn(CaseRow& entry, int round) {
  const std::vector<Sample> samples = executor_.time(entry, turn_budget);
  // Whatever else the machine does can only add time.
  const Sample& best =
      *std::min_element(samples.begin(), samples.end(),
                        [](const Sample& a, const Sample& b) { return a.seconds < b.seconds; });
  reports::Row& row = entry.row;
  row.seconds.push_back(best.seconds);
  row.rounds.push_back(round);
  row.page_faults = row.page_faults.value_or(0) + best.page_faults;
  if (is_redrawn(row, workers_) && executor_.draw(entry) != row.check.picture_hash)
    row.check.picture_varies = true;
}

void Rounds::explain() {
  for (CaseRow& entry : entries_) {
    const bool is_peer = entry.row.role == reports::Role::peer;
    if (is_peer && !entry.row.params.empty()) continue;
    show_progress("looking into the pixels on " + entry.row.workload);
    executor_.explain(entry, is_peer ? Effort::brief : Effort::full);
  }
  executor_.end_worker();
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
  if (schedule_.keeps_one_peer) drop_slower_peers(rows);
  for (reports::Row& row : rows) {
    const bool sat_out = !row.rounds.empty() && row.rounds.back() >= std::ssize(row.rounds);
    if (!sat_out) row.rounds.clear();
  }
  return rows;
}

}  // namespace rasterbench::harness
