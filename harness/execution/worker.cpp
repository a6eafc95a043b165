#include "harness/execution/worker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>
#include <sstream>
#include <tuple>

#include "harness/execution/counting/counted_pass.hpp"
#include "harness/execution/counting/cpu_counters.hpp"
#include "harness/execution/timing/controls.hpp"
#include "harness/system/interrupt.hpp"
#include "harness/system/memory.hpp"
#include "harness/system/os/os.hpp"
#include "reports/results/results_file.hpp"

namespace rasterbench::harness {
namespace {

/// Whatever else the machine does can only add time, so a repetition is the best of these samples.
constexpr Budget turn_budget{.sample_seconds = 0.0005, .samples = 3, .most_seconds = 0.006};

/// A new thread may share its parent's core for some milliseconds, so a library's first turn on
/// several threads follows one that does not count.
constexpr Budget thread_start_budget{.sample_seconds = 0.001, .samples = 20, .most_seconds = 0.02};

constexpr double no_timeout = std::numeric_limits<double>::infinity();
/// For a process that has been told to end, or has closed its channel.
constexpr double exit_seconds = 5;
constexpr char refusal_mark = '!';

std::string hash_of(const Plan& plan) {
  std::string rows(to_string(supported_isas().back()));
  for (const reports::Row& row : planned_rows(plan)) rows += describe(row);
  return std::to_string(std::hash<std::string>{}(rows));
}

std::string encode_row(const reports::Row& row) {
  return reports::to_json({.contexts = {{}}, .rows = {row}});
}

reports::Row decode_row(const std::string& text) {
  return reports::parse_results(text, "a worker's answer").rows.at(0);
}

/// From words such as "cycles 900 instructions 2000".
template <class Map>
Map decode_figures(const std::string& text) {
  Map figures;
  std::istringstream words(text);
  for (std::string name; words >> name;) words >> figures[name];
  return figures;
}

class Server {
 public:
  Server(const Plan& plan, OutputFolder& pictures) : plan_(plan), pictures_(pictures) {}

  std::string answer(const std::string& request) {
    std::string verb;
    std::size_t index = 0;
    std::uint64_t detail = 0;
    std::istringstream(request) >> verb >> index >> detail;
    if (verb == "controls") return time_controls();
    if (verb == "count") return count(std::string_view(request).substr(verb.size() + 1));
    if (verb == "open") {
      open(plan_.at(index));
      return detail != 0 ? encode_row(runner_->prepare_to_verify()) : "";
    }
    if (!runner_) throw Error("no race is open");
    const Case& the_case = race_->cases.at(index);
    if (verb == "verify") {
      const auto row = runner_->verify(the_case, &pictures_, static_cast<Illustration>(detail));
      return row ? encode_row(*row) : "";
    }
    if (verb == "events") return measure_events(the_case, detail);
    if (the_case.execution.threads > 1 &&
        started_threads_.insert(the_case.implementation->file).second) {
      runner_->time(the_case, detail, thread_start_budget);
    }
    const std::vector<double> samples = runner_->time(the_case, detail, turn_budget);
    return fmt::format("{}", *std::min_element(samples.begin(), samples.end()));
  }

 private:
  void open(const Race& race) {
    race_ = &race;
    runner_.emplace(race);
  }

  std::string measure_events(const Case& the_case, std::uint64_t pixels) {
    Pass pass = runner_->make_pass(the_case, pixels);
    std::string text;
    for (const auto& [name, total] : harness::measure_events(pass))
      text += fmt::format("{} {} ", name, total);
    return text;
  }

  std::string count(std::string_view description) {
    for (const Race& race : plan_) {
      for (const Case& the_case : race.cases) {
        if (describe(planned_row(race, the_case)) == description) return count(race, the_case);
      }
    }
    throw Error("the emulated CPU cannot run it");
  }

  std::string count(const Race& race, const Case& the_case) {
    open(race);
    const std::optional<reports::Row> row = runner_->verify(the_case, nullptr);
    if (!row) throw Error("it declined the batch");
    if (row->check.status != reports::Status::failed) {
      Pass pass = runner_->make_pass(the_case, row->pixels);
      count_pass(pass);
    }
    return encode_row(*row);
  }

  std::string time_controls() {
    std::string text;
    for (const auto& [name, seconds] : controls_.time())
      text += fmt::format("{} {:.4g} ", name, seconds);
    return text;
  }

  const Plan& plan_;
  OutputFolder& pictures_;
  ControlLoops controls_;
  std::set<std::filesystem::path> started_threads_;  ///< By plug-in; ours have no file.
  const Race* race_ = nullptr;
  std::optional<Runner> runner_;
};

}  // namespace

Worker::Worker(std::vector<std::string> launcher, std::span<const std::string> arguments) {
  launcher.insert(launcher.end(), {os::own_program(), "worker"});
  launcher.insert(launcher.end(), arguments.begin(), arguments.end());
  child_.emplace(std::move(launcher), Streams{.input = channel_.open().number()});
}

Worker::Worker(const Plan& plan, std::span<const std::string> arguments, double timeout_seconds)
    : Worker(std::vector<std::string>{}, arguments) {
  if (ask("hello", timeout_seconds) != hash_of(plan))
    throw Error("it sees another CPU or other kernels");
}

Worker::Worker(const Plan& plan, OutputFolder& pictures) {
  Channel far_end(channel_.open());
  child_.emplace([&] {
    channel_.close();
    serve_run(far_end, plan, pictures);
  });
}

std::string Worker::ask(const std::string& request, double timeout_seconds) {
  channel_.send(request);
  // Counted in waits and not by the clock, which runs on while a job is suspended.
  for (double waited = 0; waited < timeout_seconds; waited += idle_milliseconds / 1000.0) {
    throw_if_interrupted();
    if (const std::optional<std::string> answer = channel_.receive(idle_milliseconds)) {
      if (answer->starts_with(refusal_mark)) throw Error(answer->substr(1));
      return *answer;
    }
    if (channel_.is_open() && !child_->ending()) continue;
    const std::optional<ExitCause> cause = child_->wait_for(exit_seconds);
    // A supervisor may have signalled the worker together with the run.
    throw_if_interrupted();
    throw WorkerLost(reports::Loss::crashed, cause ? cause->describe() : "it stopped answering");
  }
  throw WorkerLost(
      reports::Loss::hung,
      fmt::format("no answer within {:.0f} s; --timeout allows more", timeout_seconds));
}

void Worker::open(std::size_t race) { ask(fmt::format("open {} 0", race), no_timeout); }

reports::Row Worker::open_to_verify(std::size_t race) {
  return decode_row(ask(fmt::format("open {} 1", race), no_timeout));
}

std::optional<reports::Row> Worker::verify(std::size_t the_case, Illustration illustration,
                                           double timeout_seconds) {
  const std::string answer =
      ask(fmt::format("verify {} {}", the_case, static_cast<int>(illustration)), timeout_seconds);
  return answer.empty() ? std::nullopt : std::optional(decode_row(answer));
}

double Worker::time(std::size_t the_case, std::uint64_t pixels, double timeout_seconds) {
  double seconds = 0;
  std::istringstream(ask(fmt::format("time {} {}", the_case, pixels), timeout_seconds)) >> seconds;
  return seconds;
}

reports::Measured Worker::measure_events(std::size_t the_case, std::uint64_t pixels,
                                         double timeout_seconds) {
  return decode_figures<reports::Measured>(
      ask(fmt::format("events {} {}", the_case, pixels), timeout_seconds));
}

std::map<std::string, double> Worker::time_controls() {
  return decode_figures<std::map<std::string, double>>(ask("controls", no_timeout));
}

reports::Row Worker::count(const reports::Row& planned, double timeout_seconds) {
  return decode_row(ask("count " + describe(planned), timeout_seconds));
}

void Worker::finish() {
  channel_.close();
  std::ignore = child_->wait_for(exit_seconds);
}

void serve_run(Channel& channel, const Plan& plan, OutputFolder& pictures) {
  Server server(plan, pictures);
  while (channel.is_open()) {
    const std::optional<std::string> request = channel.receive(-1);
    if (!request) continue;
    try {
      channel.send(*request == "hello" ? hash_of(plan) : server.answer(*request));
    } catch (const std::bad_alloc&) {
      channel.send(refusal_mark + std::string(out_of_memory_message));
    } catch (const std::exception& error) {
      channel.send(refusal_mark + std::string(error.what()));
    }
  }
}

}  // namespace rasterbench::harness
