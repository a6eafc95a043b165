#pragma once

#include <cstddef>
#include <string>

#include "harness/gate/gate.hpp"

// How a benchmark gets a verdict when its two costs cannot be had.
namespace rasterbench::harness {

void settle(reports::Change& change, reports::Finding finding, std::string note);

/// `answer` is one that did not end in an answer.
void blame_new_build(reports::Change& change, const Answer& answer);
/// A broken base must not block the change that mends it.
void blame_base(reports::Change& change, const std::string& cause);

class TimeLimit {
 public:
  /// `options` must outlive this.
  TimeLimit(const GateOptions& options, std::size_t benchmarks);

  [[nodiscard]] bool has_passed() const { return options_.elapsed() >= seconds_; }
  /// Gives `change` that finding if the limit has passed, and says whether it did.
  bool settles(reports::Change& change, reports::Finding finding) const;

 private:
  const GateOptions& options_;
  double seconds_;
};

}  // namespace rasterbench::harness
