#include "harness/execution/executor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <limits>

#include "harness/execution/wire.hpp"
#include "harness/selection/discovery.hpp"
#include "harness/system/console.hpp"
#include "harness/system/crash.hpp"
#include "harness/system/elapsed.hpp"

namespace rasterbench::harness {
namespace {

/// For tasks in which only our own code runs. A large canvas or input may take very long.
constexpr double no_timeout = std::numeric_limits<double>::infinity();

/// A task as a request and an answer. A request is the task's number and then its arguments.
template <auto task>
struct Remote;

template <class R, class... Parameters, R (Tasks::*task)(Parameters...)>
struct Remote<task> {
  using Result = R;
  using Arguments = std::tuple<std::decay_t<Parameters>...>;

  static std::string answer(Tasks& tasks, std::string request) {
    const auto call = [&tasks](const auto&... arguments) { return (tasks.*task)(arguments...); };
    const auto arguments = wire::unpack<Arguments>(std::move(request));
    if constexpr (std::is_void_v<Result>) {
      std::apply(call, arguments);
      return "";
    } else {
      return wire::pack(std::apply(call, arguments));
    }
  }
};

/// A task's number is its place here.
constexpr std::array remote_tasks = {
    Remote<&Tasks::configure>::answer, Remote<&Tasks::load>::answer,
    Remote<&Tasks::open>::answer,      Remote<&Tasks::prepare_to_verify>::answer,
    Remote<&Tasks::verify>::answer,    Remote<&Tasks::save_failure_picture>::answer,
    Remote<&Tasks::time>::answer,      Remote<&Tasks::read_counters>::answer,
    Remote<&Tasks::count>::answer,     Remote<&Tasks::time_controls>::answer,
    Remote<&Tasks::draw>::answer,      Remote<&Tasks::explain>::answer};

template <auto task>
auto ask_worker(Worker& worker, double timeout_seconds, const auto&... arguments) {
  using Result = typename Remote<task>::Result;
  const auto* const place =
      std::find(remote_tasks.begin(), remote_tasks.end(), Remote<task>::answer);
  std::string answer = worker.ask(static_cast<char>(place - remote_tasks.data()) +
                                      wire::pack(typename Remote<task>::Arguments(arguments...)),
                                  timeout_seconds);
  if constexpr (!std::is_void_v<Result>) return wire::unpack<Result>(std::move(answer));
}

AnswerRequest answers_by(Tasks& tasks) {
  return [&tasks](const std::string& request) {
    return remote_tasks.at(static_cast<std::size_t>(request.at(0)))(tasks, request.substr(1));
  };
}

}  // namespace

template <auto task>
auto Executor::ask(double timeout_seconds, const auto&... arguments) {
  if (!settings_.isolates) return (here_.*task)(arguments...);
  try {
    if (!worker_) start_worker();
    return ask_worker<task>(*worker_, timeout_seconds, arguments...);
  } catch (...) {
    // It may still be busy, or a plug-in may have left it in any state.
    worker_.reset();
    throw;
  }
}

/// A task that runs no case's code. If it loses the worker, no row is to blame, and the run stops.
template <auto task>
auto Executor::ask_about(const Race& race, const auto&... arguments) {
  try {
    return ask<task>(no_timeout, arguments...);
  } catch (const WorkerLost& loss) {
    throw Error(fmt::format("while it prepared {} ({}), a worker {}", race.recipe.name,
                            race.recipe.family, loss.what()));
  }
}

void Executor::open(const Race& race) { ask_about<&Tasks::open>(race, race.recipe, race.format); }

template <auto task>
auto Executor::ask_of_case(std::string_view activity, const CaseRow& entry,
                           const auto&... arguments) {
  open(*entry.race);
  std::optional<CrashNote> note;
  if (!settings_.isolates) note.emplace(fmt::format("{} {}", activity, describe(entry.row)));
  return ask<task>(timeout(entry.reference_seconds), *entry.the_case, arguments...);
}

Executor::Executor(ExecutorSettings settings) : settings_(std::move(settings)) {
  if (settings_.isolates) {
    here_.inputs.keep_copies();
  } else {
    here_.configure(settings_.profile, false);
  }
}

double Executor::timeout(double reference_seconds) const {
  return settings_.timeout_seconds.value_or(std::max(30.0, 50 * reference_seconds));
}

void Executor::start_worker() {
  const bool is_simulated = !settings_.simulator.empty();
  try {
    forks_ ? worker_.emplace(answers_by(here_)) : worker_.emplace(settings_.simulator);
    const Isa best =
        ask_worker<&Tasks::configure>(*worker_, timeout(), settings_.profile, is_simulated);
    if (!is_simulated && best != supported_isas().back()) throw Error("it sees another CPU");
  } catch (const Error& error) {
    if (forks_ || is_simulated) throw;
    // As under an emulator, where the program's own file is the emulator's, or runs without it.
    print_note(
        fmt::format("A fresh process is of no use here ({}), so rounds run in forks of this one.",
                    error.what()));
    forks_ = true;
    start_worker();
  }
}

void Executor::end_worker() {
  if (worker_) worker_->finish();
  worker_.reset();
}

std::vector<Implementation> Executor::implementations(const Selection& selection) {
  std::vector<Implementation> found = here_.registry.all();
  discover(found, selection, [this](const std::string& file, reports::Role role) {
    try {
      std::optional<CrashNote> note;
      if (!settings_.isolates) note.emplace("loading " + file, Exit::bad_input);
      return ask<&Tasks::load>(timeout(), file, role);
    } catch (const WorkerLost& loss) {
      throw Error(fmt::format("{}: while it was loaded, it {}", file, loss.what()));
    }
  });
  // Later workers load only what they run, and inherit the copies of inputs that are yet to be
  // made.
  end_worker();
  return found;
}

Resolved Executor::resolve(const Selection& selection) {
  if (selection.counts) here_.inputs.keep_copies();
  return harness::resolve(selection, implementations(selection), here_.inputs);
}

bool Executor::verify(CaseRow& entry, OutputFolder* pictures, Illustration illustration) {
  const Elapsed clock;
  open(*entry.race);
  const WorkloadFacts facts = ask_about<&Tasks::prepare_to_verify>(*entry.race);
  entry.reference_seconds = std::max(entry.reference_seconds, clock.seconds());
  reports::Row& row = entry.row;
  row.workload_hash = facts.hash;
  row.primitives = facts.primitives;
  row.pixels = facts.pixels;

  const std::optional<Checked> checked =
      ask_of_case<&Tasks::verify>("verifying", entry, illustration);
  if (!checked) return false;
  row.check = checked->check;
  row.ranked = row.ranked && !checked->drew_another_shape;
  row.pictures = checked->pictures;
  row.cpus = checked->cpus;
  if (checked->own_pixels) {
    row.primitives = 1;
    row.pixels = *checked->own_pixels;
  }
  if (checked->has_failure_picture && pictures != nullptr) {
    row.check.picture = file_stem(row) + "-" + row.workload_hash.substr(0, 8) + ".png";
    ask_about<&Tasks::save_failure_picture>(*entry.race,
                                            (pictures->path() / row.check.picture).string());
  }
  return true;
}

std::vector<CaseRow> Executor::verify(const Race& race, OutputFolder* pictures,
                                      Illustration illustration) {
  std::vector<CaseRow> verified;
  double reference_seconds = 0;
  for (CaseRow& entry : case_rows({&race, 1})) {
    show_step("verifying " + entry.row.kernel);
    entry.reference_seconds = reference_seconds;
    try {
      if (verify(entry, pictures, illustration)) {
        verified.push_back(entry);
        illustration = std::min(illustration, Illustration::difference);
      }
    } catch (const WorkerLost& loss) {
      record_loss(verified.emplace_back(entry).row, "verified", loss);
    }
    reference_seconds = entry.reference_seconds;
  }
  return verified;
}

void Executor::explain(CaseRow& entry, Effort effort) {
  reports::Check& check = entry.row.check;
  if (check.wrong_pixels == 0 || check.status == reports::Status::near) return;
  // On the small canvases of a search, it might write past the guards.
  if (check.message.starts_with(outside_message)) return;
  show_step("explaining " + entry.row.kernel);
  try {
    check.departure = ask_of_case<&Tasks::explain>("explaining", entry, effort);
  } catch (const WorkerLost& loss) {
    check.departure = {fmt::format("While it drew shapes apart, it {}.", loss.what())};
  } catch (const Error& error) {
    check.departure = {fmt::format("Its shapes could not be drawn apart: {}.", error.what())};
  }
}

std::optional<std::string> Executor::draw(const CaseRow& entry, const std::string& file) {
  return ask_of_case<&Tasks::draw>("drawing", entry, entry.row.pixels, file);
}

std::vector<Sample> Executor::time(const CaseRow& entry, const Budget& budget) {
  return ask_of_case<&Tasks::time>("timing", entry, entry.row.pixels, budget);
}

reports::Measured Executor::read_counters(const CaseRow& entry) {
  return ask_of_case<&Tasks::read_counters>("measuring", entry, entry.row.pixels);
}

void Executor::count(const CaseRow& entry) {
  ask_of_case<&Tasks::count>("counting", entry, entry.row.pixels);
}

std::map<std::string, double> Executor::time_controls(const Race& race) {
  open(race);
  return ask_about<&Tasks::time_controls>(race);
}

void record_loss(reports::Row& row, std::string_view activity, const WorkerLost& loss) {
  row.check = {.status = reports::Status::failed,
               .message = fmt::format("while it was {}, it {}", activity, loss.what()),
               .loss = loss.loss};
  row.seconds.clear();
  row.rounds.clear();
  row.page_faults.reset();
  print_note(fmt::format("{} failed: {}", describe(row), row.check.message));
}

std::string file_stem(const reports::Row& row) {
  std::string name =
      fmt::format("{}-{}-{}-{}t-{}-{}", row.family, row.kernel.substr(0, 60), row.isa, row.threads,
                  row.workload.substr(0, 60), row.pixel_format);
  const auto is_odd = [](unsigned char letter) {
    return std::isalnum(letter) == 0 && letter != '-';
  };
  std::replace_if(name.begin(), name.end(), is_odd, '_');
  return name;
}

void work_for_parent() {
  Tasks tasks;
  serve(Channel::from_standard_input(), answers_by(tasks));
}

}  // namespace rasterbench::harness
