#pragma once

#include <string_view>

#include "harness/system/exit.hpp"

namespace rasterbench::harness {

/// While one lives, a crash first says on standard error what the program was doing, so that a
/// kernel's wild write names the kernel. A plug-in's call of `exit` says so too, and ends the
/// program with `status` in place of its own, which may be 0. A call of `_exit` cannot be
/// seen. One at a time.
class CrashNote {
 public:
  explicit CrashNote(std::string_view activity, Exit status = Exit::failure);
  CrashNote(const CrashNote&) = delete;
  CrashNote& operator=(const CrashNote&) = delete;
  ~CrashNote();

  /// Takes no system call, so it suits a loop. `activity` is printable already.
  static void change_activity(std::string_view activity);
};

}  // namespace rasterbench::harness
