#pragma once

#include <exception>

namespace rasterbench::harness {

class Interrupted : public std::exception {
 public:
  explicit Interrupted(int signal) : signal_(signal) {}

  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }
  [[nodiscard]] int signal() const { return signal_; }

 private:
  int signal_;
};

/// From now on SIGINT, SIGTERM and SIGHUP wait for the next `throw_if_interrupted`, so that
/// finished work can be saved. Another one, seconds later, ends the process at once.
void defer_interrupts();

void throw_if_interrupted();

/// Lets those signals end the process at once again. Throws for one that is waiting.
void allow_interrupts();

/// Ends the process as the signal would have, which is what makes a calling shell stop too.
[[noreturn]] void exit_by_signal(int signal);

}  // namespace rasterbench::harness
