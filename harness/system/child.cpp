#include "harness/system/child.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <system_error>
#include <thread>
#include <tuple>

#include "harness/system/elapsed.hpp"
#include "rasterbench/error.hpp"

// POSIX has this variable, but no header need declare it.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace rasterbench::harness {
namespace {

/// Starts a program in `group`, or as the leader of a new one for 0. Returns 0 or an errno.
int spawn(pid_t& id, std::vector<std::string> words, Streams streams, pid_t group) {
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (streams.output != STDOUT_FILENO)
    posix_spawn_file_actions_adddup2(&actions, streams.output, STDOUT_FILENO);
  if (streams.errors != STDERR_FILENO)
    posix_spawn_file_actions_adddup2(&actions, streams.errors, STDERR_FILENO);
  if (streams.input >= 0) {
    posix_spawn_file_actions_adddup2(&actions, streams.input, STDIN_FILENO);
  } else {
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  posix_spawnattr_setpgroup(&attributes, group);
  const auto lock = os::hold_off_new_descriptors();
  const int failure =
      posix_spawnp(&id, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return failure;
}

}  // namespace

std::string ExitCause::describe() const {
  return signal != 0 ? fmt::format("signal {} ({})", signal, strsignal(signal))
                     : fmt::format("exit status {}", status);
}

Child::Child() {
  // If whoever started this program ignores the signal, the system discards children's statuses.
  std::signal(SIGCHLD, SIG_DFL);
  os::Ends pipe = os::open_pipe();
  lifeline_ = std::move(pipe.second);
  // It ignores the signals that are sent to a whole job, so that it is still there afterwards.
  if (spawn(guard_, {"/bin/sh", "-c", "trap '' HUP INT TERM; read -r line; kill -s KILL 0"},
            {.input = pipe.first.number()}, 0) != 0)
    guard_ = 0;
  // Under an emulator, posix_spawn may return before the guard has made its group.
  if (guard_ > 0) setpgid(guard_, guard_);
}

Child::Child(std::vector<std::string> words, Streams streams) : Child() {
  const std::string program = words.front();
  if (const int failure = spawn(id_, std::move(words), streams, guard_); failure != 0) {
    id_ = 0;
    throw Error(
        fmt::format("cannot run '{}': {}", program, std::generic_category().message(failure)));
  }
}

Child::Child(const std::function<void()>& work) : Child() {
  std::fflush(nullptr);  // Or both processes would write what is waiting.
  id_ = fork();
  if (id_ < 0) throw std::system_error(errno, std::generic_category(), "cannot fork");
  // Both do this, so that the child is in the group whichever runs first.
  setpgid(id_, guard_);
  if (id_ > 0) return;
  lifeline_ = {};
  try {
    work();
  } catch (...) {
    std::abort();  // The rest of the stack is the parent's to unwind.
  }
  std::fflush(nullptr);
  std::_Exit(0);
}

Child::~Child() {
  for (const pid_t id : {guard_, id_}) {
    if (id <= 0) continue;
    // The child may have left the guard's group, and lead one of its own.
    kill(-id, SIGKILL);
    kill(id, SIGKILL);
    waitpid(id, nullptr, 0);
  }
}

std::optional<ExitCause> Child::ending() const {
  // The process stays unreaped, so that its id cannot pass to another before the kill above.
  siginfo_t ending{};
  if (waitid(P_PID, static_cast<id_t>(id_), &ending, WEXITED | WNOHANG | WNOWAIT) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot wait for a process");
  }
  if (ending.si_pid == 0) return std::nullopt;
  if (ending.si_code == CLD_EXITED) return ExitCause{.status = ending.si_status};
  return ExitCause{.signal = ending.si_status};
}

void Child::ask_to_end() const {
  kill(guard_ > 0 ? -guard_ : -id_, SIGTERM);
  std::ignore = wait_for(1);
  // A shell ends at once, before the programs that it started have.
  std::this_thread::sleep_for(std::chrono::milliseconds(300));
}

std::optional<ExitCause> Child::wait_for(double seconds) const {
  for (const Elapsed clock; !ending() && clock.seconds() < seconds;) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
  return ending();
}

}  // namespace rasterbench::harness
