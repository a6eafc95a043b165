#include "harness/system/crash.hpp"

#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::array fatal_signals = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT};

std::string crash_text;
std::string exit_text;  ///< Empty while there is no note.
Exit exit_status = Exit::failure;
std::array<struct sigaction, fatal_signals.size()> earlier_actions;

void restore_earlier_actions() {
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals[i], &earlier_actions[i], nullptr);
  }
}

/// On return the faulting instruction runs again, and meets the earlier action: a core dump, or a
/// sanitizer's report.
void print_crash_note(int /*signal*/) {
  [[maybe_unused]] const ssize_t written =
      write(STDERR_FILENO, crash_text.data(), crash_text.size());
  restore_earlier_actions();
}

void fail_early_exit() {
  if (exit_text.empty()) return;
  std::fflush(nullptr);
  std::fputs(exit_text.c_str(), stderr);
  std::_Exit(static_cast<int>(exit_status));
}

}  // namespace

CrashNote::CrashNote(std::string_view activity, Exit status) {
  [[maybe_unused]] static const int registered = std::atexit(fail_early_exit);
  change_activity(reports::printable(activity));
  exit_status = status;
  struct sigaction action {};
  action.sa_handler = print_crash_note;
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals[i], &action, &earlier_actions[i]);
  }
}

void CrashNote::change_activity(std::string_view activity) {
  exit_text.assign("\nrasterbench: a plug-in called exit while ").append(activity) += '\n';
  crash_text.assign("\nrasterbench: crashed while ").append(activity) += '\n';
}

CrashNote::~CrashNote() {
  exit_text.clear();
  restore_earlier_actions();
}

}  // namespace rasterbench::harness
