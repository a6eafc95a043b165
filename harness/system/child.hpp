#pragma once

#include <sys/types.h>
#include <unistd.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/system/os/descriptor.hpp"

namespace rasterbench::harness {

/// How often a waiting parent wakes: rarely enough not to disturb a child that is timing something.
inline constexpr int idle_milliseconds = 100;

/// How a process ended.
struct ExitCause {
  int signal = 0;  ///< Or 0 if it exited.
  int status = 0;

  /// Such as "signal 11 (Segmentation fault)" or "exit status 3".
  [[nodiscard]] std::string describe() const;
};

struct Streams {
  int input = -1;  ///< Negative for an empty one.
  int output = STDOUT_FILENO;
  int errors = STDERR_FILENO;
};

/// A process in a group of its own. The whole group is killed with this object, or when this
/// process ends, even by SIGKILL. For that the group has a guard: a shell that waits on a pipe
/// whose other end only we hold. So it works for any program, and for those that it starts.
class Child {
 public:
  /// Runs `words`, the program first, without a shell. Throws Error if it cannot start.
  Child(std::vector<std::string> words, Streams streams);
  /// Runs `work` in a fork of this process, which ends after it.
  explicit Child(const std::function<void()>& work);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Nothing while it runs.
  [[nodiscard]] std::optional<ExitCause> ending() const;
  /// Nothing if it still runs after `seconds`.
  [[nodiscard]] std::optional<ExitCause> wait_for(double seconds) const;
  /// Asks the whole group to end, and gives it a moment to tidy up.
  void ask_to_end() const;

 private:
  /// Starts the guard.
  Child();

  os::Descriptor lifeline_;
  pid_t guard_ = 0;  ///< It leads the group. 0 on a system without a shell; the child then does.
  pid_t id_ = 0;
};

}  // namespace rasterbench::harness
