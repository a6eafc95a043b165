#include "harness/system/console.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <system_error>

#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

std::string current_progress;
std::size_t live_columns = 0;
std::FILE* diverted_results = nullptr;

std::FILE* results() { return diverted_results != nullptr ? diverted_results : stdout; }

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int descriptor) {
  return isatty(descriptor) == 1 && environment("TERM") != "dumb";
}

void write_to_stderr(const std::string& text) {
  std::fflush(stdout);  // What a plug-in has printed comes first: a gate reads the last line.
  std::fwrite(text.data(), 1, text.size(), stderr);
}

/// With blanks, so that progress needs no escape sequence.
void erase_live_line() {
  if (live_columns > 0) write_to_stderr(fmt::format("\r{:{}}\r", "", live_columns));
  live_columns = 0;
}

void show_live_line(std::string_view text) {
  winsize size{};
  const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 10;
  const std::string line =
      reports::shorten(reports::printable(text), known ? size.ws_col - 1U : 79);
  erase_live_line();
  write_to_stderr(line);
  live_columns = reports::display_width(line);
}

}  // namespace

void print_result(std::string_view text) {
  erase_live_line();
  if (std::fwrite(text.data(), 1, text.size(), results()) != text.size() ||
      std::fflush(results()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
  }
}

void divert_standard_output() {
  if (diverted_results != nullptr) return;
  diverted_results = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1), "w");
  if (diverted_results != nullptr) dup2(STDERR_FILENO, STDOUT_FILENO);
}

void restore_standard_output() {
  std::fflush(stdout);
  dup2(fileno(results()), STDOUT_FILENO);
}

void print_note(std::string_view line) {
  erase_live_line();
  write_to_stderr(reports::printable(line) + "\n");
}

reports::TerminalStyle output_style() {
  return {.color = is_terminal(fileno(results())) && environment("NO_COLOR").empty()};
}

void show_progress(std::string_view progress) {
  current_progress = progress;
  if (is_terminal(STDERR_FILENO)) show_live_line(progress);
}

void show_step(std::string_view step) {
  if (is_terminal(STDERR_FILENO)) show_live_line(current_progress + ": " + std::string(step));
}

}  // namespace rasterbench::harness
