#include "harness/system/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <ctime>

namespace rasterbench::harness {
namespace {

std::atomic<int> pending_signal = 0;
std::atomic<std::time_t> pending_since = 0;

void note_signal(int signal) {
  // A supervisor often signals both the process and its group, which is one request and not two.
  const std::time_t now = std::time(nullptr);
  if (pending_signal == 0) {
    pending_since = now;
    pending_signal = signal;
  } else if (now - pending_since > 1) {
    std::_Exit(128 + signal);
  }
}

/// As under nohup.
bool ignores_hangups() {
  struct sigaction action {};
  sigaction(SIGHUP, nullptr, &action);
  return action.sa_handler == SIG_IGN;
}

}  // namespace

void defer_interrupts() {
  struct sigaction action {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
  if (!ignores_hangups()) sigaction(SIGHUP, &action, nullptr);
}

void throw_if_interrupted() {
  if (const int signal = pending_signal; signal != 0) throw Interrupted(signal);
}

void allow_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
  if (!ignores_hangups()) std::signal(SIGHUP, SIG_DFL);
  throw_if_interrupted();
}

void exit_by_signal(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
  std::_Exit(128 + signal);
}

}  // namespace rasterbench::harness
