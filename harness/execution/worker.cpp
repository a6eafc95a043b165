#include "harness/execution/worker.hpp"

#include <fmt/format.h>

#include <csignal>
#include <tuple>

#include "harness/system/interrupt.hpp"
#include "harness/system/memory.hpp"
#include "harness/system/os/os.hpp"

namespace rasterbench::harness {
namespace {

/// For a process that has been told to end, or has closed its channel.
constexpr double exit_seconds = 5;

// An answer begins with one of these.
constexpr char result_mark = '=';
constexpr char refusal_mark = '!';

}  // namespace

Worker::Worker(std::vector<std::string> launcher) {
  launcher.insert(launcher.end(), {os::own_program(), "worker"});
  child_.emplace(std::move(launcher),
                 Streams{.input = channel_.open().number(), .output = STDERR_FILENO});
}

Worker::Worker(const AnswerRequest& answer) {
  Channel far_end(channel_.open());
  child_.emplace([&] {
    channel_.close();
    serve(std::move(far_end), answer);
  });
}

std::string Worker::ask(const std::string& request, double timeout_seconds) {
  channel_.send(request);
  // Counted in waits and not by the clock, which runs on while a job is suspended.
  for (double waited = 0; waited < timeout_seconds; waited += idle_milliseconds / 1000.0) {
    throw_if_interrupted();
    if (const std::optional<std::string> answer = channel_.receive(idle_milliseconds)) {
      if (answer->starts_with(refusal_mark)) throw Error(answer->substr(1));
      return answer->substr(1);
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

void Worker::finish() {
  channel_.close();
  std::ignore = child_->wait_for(exit_seconds);
}

void serve(Channel channel, const AnswerRequest& answer) {
  // A plug-in may print, though this process is no part of the terminal's foreground job.
  std::signal(SIGTTOU, SIG_IGN);
  while (channel.is_open()) {
    const std::optional<std::string> request = channel.receive(-1);
    if (!request) continue;
    try {
      channel.send(result_mark + answer(*request));
    } catch (const std::bad_alloc&) {
      channel.send(refusal_mark + std::string(out_of_memory_message));
    } catch (const std::exception& error) {
      channel.send(refusal_mark + std::string(error.what()));
    }
  }
}

}  // namespace rasterbench::harness
