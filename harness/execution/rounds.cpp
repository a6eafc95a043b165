#include "harness/execution/rounds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/system/console.hpp"
#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

constexpr double least_timeout_seconds = 30;
constexpr double timeout_in_references = 50;
/// A worker reads every input again, and an input may have gigabytes.
constexpr double start_timeout_seconds = 600;

/// std::shuffle's order differs between standard libraries; the engine's numbers do not.
template <class T>
void shuffle_turns(std::vector<T>& turns, std::mt19937_64& engine) {
  for (std::size_t count = turns.size(); count > 1; --count) {
    std::swap(turns[count - 1], turns[engine() % count]);
  }
}

std::filesystem::file_time_type date_of(const std::filesystem::path& file) {
  std::error_code gone;
  return std::filesystem::last_write_time(file, gone);
}

bool is_last_on_its_workload(const Plan& plan, std::size_t race) {
  return std::none_of(plan.begin() + static_cast<std::ptrdiff_t>(race) + 1, plan.end(),
                      [&](const Race& later) { return later.source.is_same(plan[race].source); });
}

}  // namespace

int rounds_between_turns(const reports::Row& row, std::span<const reports::Row> race,
                         const Schedule& schedule) {
  using reports::Role;
  if (row.seconds.empty()) return 1;
  // A reference is slow and never ranked, so one time will do.
  if (row.role == Role::builtin && !row.ranked) return schedule.rounds;
  if (row.role != Role::peer || !schedule.peer_seconds) return 1;
  const auto is_faster_peer = [&row](const reports::Row& other) {
    return other.role == Role::peer && other.ranked && !other.seconds.empty() &&
           other.seconds[0] < row.seconds[0];
  };
  // Scores rest on the fastest.
  if (row.ranked && std::none_of(race.begin(), race.end(), is_faster_peer)) return 1;
  return static_cast<int>(std::ceil(row.seconds[0] / *schedule.peer_seconds));
}

Rounds::Rounds(const Plan& plan, const Schedule& schedule,
               std::vector<std::string> worker_arguments, OutputFolder pictures)
    : plan_(plan),
      schedule_(schedule),
      worker_arguments_(std::move(worker_arguments)),
      pictures_(std::move(pictures)),
      order_(schedule.order_seed) {
  worker_arguments_.push_back("--out=" + pictures_.path().string());
  for (const Race& race : plan) {
    for (const Case& the_case : race.cases) {
      const std::filesystem::path& file = the_case.implementation->file;
      if (!file.empty() && !plugin_dates_.contains(file)) plugin_dates_[file] = date_of(file);
    }
  }
}

void Rounds::run(const std::function<void()>& progressed) {
  const Elapsed clock;
  double last_round_seconds = 0;
  for (int round = 0; round < schedule_.rounds; ++round) {
    const double start = clock.seconds();
    if (round >= schedule_.fewest_rounds && schedule_.time_limit &&
        start + last_round_seconds > *schedule_.time_limit)
      break;
    for (std::size_t race = 0; race < plan_.size(); ++race) {
      const Source& source = plan_[race].source;
      show_progress(fmt::format("round {} of {}, race {} of {}, {}", round + 1, schedule_.rounds,
                                race + 1, plan_.size(), source.name));
      try {
        if (round == 0) {
          RaceRecord record = verify(race);
          time(race, record, round);
          races_.push_back(std::move(record));
        } else {
          worker().open(race);
          time(race, races_[race], round);
        }
      } catch (const WorkerLost& loss) {
        throw Error(fmt::format("while it prepared {} ({}), a worker {}", source.name,
                                source.family->name, loss.what()));
      }
      progressed();
    }
    end_worker();
    last_round_seconds = clock.seconds() - start;
  }
}

void Rounds::measure_events() {
  for (std::size_t race = 0; race < races_.size(); ++race) {
    show_progress(
        fmt::format("reading the CPU's counters, race {} of {}", race + 1, races_.size()));
    RaceRecord& record = races_[race];
    worker().open(race);
    for (std::size_t i = 0; i < record.rows.size(); ++i) {
      reports::Row& row = record.rows[i];
      if (row.seconds.empty() || row.threads > 1) continue;
      if (!worker_) worker().open(race);
      try {
        row.measured = worker_->measure_events(record.cases[i], row.pixels, record.timeout_seconds);
      } catch (const WorkerLost& loss) {
        fail(row, "measured", loss);
      }
    }
  }
  end_worker();
}

std::vector<reports::Row> Rounds::rows() const {
  std::vector<reports::Row> rows;
  for (const RaceRecord& race : races_) rows.insert(rows.end(), race.rows.begin(), race.rows.end());
  for (reports::Row& row : rows) {
    const bool sat_out = !row.rounds.empty() && row.rounds.back() >= std::ssize(row.rounds);
    if (!sat_out) row.rounds.clear();
  }
  return rows;
}

Worker& Rounds::worker() {
  if (worker_) return *worker_;
  require_unchanged_plugins();
  if (forks_) return worker_.emplace(plan_, pictures_);
  try {
    return worker_.emplace(plan_, worker_arguments_,
                           schedule_.timeout_seconds.value_or(start_timeout_seconds));
  } catch (const Error& error) {
    print_note(
        fmt::format("A fresh process is of no use here ({}), so rounds run in forks of this one.",
                    error.what()));
    forks_ = true;
    return worker();
  }
}

void Rounds::end_worker() {
  if (worker_) worker_->finish();
  worker_.reset();
}

/// Each worker loads them anew, and would time code that was never verified.
void Rounds::require_unchanged_plugins() const {
  for (const auto& [file, date] : plugin_dates_) {
    if (date_of(file) != date) throw Error(file.string() + ": the file changed during the run");
  }
}

void Rounds::fail(reports::Row& row, const std::string& activity, const WorkerLost& loss) {
  worker_.reset();
  row.check = {.status = reports::Status::failed,
               .message = fmt::format("while it was {}, it {}", activity, loss.what()),
               .loss = loss.loss};
  row.seconds.clear();
  row.rounds.clear();
  print_note(fmt::format("{} failed: {}", describe(row), row.check.message));
}

Rounds::RaceRecord Rounds::verify(std::size_t race) {
  const std::vector<Case>& cases = plan_[race].cases;
  Worker& first_worker = worker();
  const Elapsed clock;
  const reports::Row shared = first_worker.open_to_verify(race);
  RaceRecord record{.timeout_seconds = schedule_.timeout_seconds.value_or(
                        std::max(least_timeout_seconds, timeout_in_references * clock.seconds()))};
  bool shows_workload = is_last_on_its_workload(plan_, race);
  for (std::size_t index = 0; index < cases.size(); ++index) {
    // The names stay the run's own, since JSON cannot carry every byte that they may hold.
    reports::Row row = planned_row(plan_[race], cases[index]);
    add_workload_facts(row, shared);
    show_step("verifying " + row.kernel);
    if (!worker_) worker().open_to_verify(race);
    try {
      const auto checked = worker_->verify(
          index, shows_workload ? Illustration::difference_and_workload : Illustration::difference,
          record.timeout_seconds);
      if (!checked) continue;
      row.check = checked->check;
      row.ranked = checked->ranked;
      row.pictures = checked->pictures;
      shows_workload = false;
    } catch (const WorkerLost& loss) {
      fail(row, "verified", loss);
    }
    record.rows.push_back(std::move(row));
    record.cases.push_back(index);
  }
  if (!worker_) worker().open(race);
  return record;
}

void Rounds::time(std::size_t race, RaceRecord& record, int round) {
  std::vector<std::size_t> turns;
  for (std::size_t i = 0; i < record.rows.size(); ++i) {
    const reports::Row& row = record.rows[i];
    if (row.check.status != reports::Status::failed &&
        round % rounds_between_turns(row, record.rows, schedule_) == 0)
      turns.push_back(i);
  }
  shuffle_turns(turns, order_);
  for (const auto& [name, seconds] : worker_->time_controls()) controls_[name].push_back(seconds);
  for (const std::size_t turn : turns) {
    reports::Row& row = record.rows[turn];
    if (!worker_) worker().open(race);
    try {
      row.seconds.push_back(worker_->time(record.cases[turn], row.pixels, record.timeout_seconds));
      row.rounds.push_back(round);
    } catch (const WorkerLost& loss) {
      fail(row, "timed", loss);
    }
  }
}

}  // namespace rasterbench::harness
