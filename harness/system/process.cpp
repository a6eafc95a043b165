#include "harness/system/process.hpp"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <thread>
#include <tuple>

#include "harness/system/elapsed.hpp"
#include "harness/system/interrupt.hpp"
#include "harness/system/os/descriptor.hpp"
#include "reports/files/files.hpp"

namespace rasterbench::harness {
namespace {

constexpr std::size_t kept_error_bytes = 65536;

struct Pipe {
  os::Descriptor reader;  ///< Closed once every writer has closed its end.
  os::Descriptor writer;

  Pipe() { std::tie(reader, writer) = os::open_pipe(); }

  /// Reads once, and keeps at most the last `limit` bytes.
  void read_into(std::string& text, std::size_t limit,
                 const std::function<void(std::string_view)>& watch = {}) {
    std::array<char, 65536> block{};
    const ssize_t count = read(reader.number(), block.data(), block.size());
    if (count == 0) reader = {};
    if (count <= 0) return;
    const std::string_view piece(block.data(), static_cast<std::size_t>(count));
    if (watch) watch(piece);
    text += piece;
    if (text.size() > limit) text.erase(0, text.size() - limit / 2);
  }
};

}  // namespace

ProcessResult run_process(std::span<const std::string> words, double timeout_seconds,
                          const std::function<void(std::string_view)>& watch_errors) {
  Pipe output;
  Pipe errors;
  const Child child({words.begin(), words.end()},
                    {.output = output.writer.number(), .errors = errors.writer.number()});
  output.writer = {};
  errors.writer = {};

  ProcessResult result;
  for (const Elapsed clock; clock.seconds() < timeout_seconds;) {
    throw_if_interrupted();
    result.ending = child.ending();
    std::array<pollfd, 2> pipes = {
        {{output.reader.number(), POLLIN, 0}, {errors.reader.number(), POLLIN, 0}}};
    const bool open = pipes[0].fd >= 0 || pipes[1].fd >= 0;
    const int ready =
        poll(pipes.data(), pipes.size(), open && !result.ending ? idle_milliseconds : 0);
    if (result.ending && ready == 0) return result;
    if (pipes[0].revents != 0) output.read_into(result.output, reports::max_read_bytes);
    if (pipes[1].revents != 0) errors.read_into(result.errors, kept_error_bytes, watch_errors);
    if (!open) std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
  result.ending.reset();
  return result;
}

ExitCause run_shell_command(const std::string& command, const std::filesystem::path& folder) {
  const Child child({"/bin/sh", "-c", R"(cd "$1" && exec /bin/sh -c -- "$2")", "sh",
                     std::filesystem::absolute(folder), command},
                    {.output = STDERR_FILENO});
  try {
    while (!child.ending()) {
      throw_if_interrupted();
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
  } catch (const Interrupted&) {
    child.ask_to_end();  // If make were killed, it would leave a half-written file that looks new.
    throw;
  }
  return child.ending().value();
}

}  // namespace rasterbench::harness
