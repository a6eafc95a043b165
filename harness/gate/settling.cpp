#include "harness/gate/settling.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rasterbench::harness {
namespace {

using reports::Change;
using reports::Finding;

double default_time_limit(reports::Basis basis, std::size_t benchmarks) {
  const double seconds_each = basis == reports::Basis::counts ? 60 : 10;
  return std::max(120.0, seconds_each * static_cast<double>(benchmarks));
}

}  // namespace

void settle(Change& change, Finding finding, std::string note) {
  change.finding = finding;
  change.note = std::move(note);
}

void blame_new_build(Change& change, const Answer& answer) {
  if (answer.is_refusal()) return settle(change, Finding::lost, answer.message);
  settle(change, answer.ending == Ending::hung ? Finding::hung : Finding::crashed, answer.message);
}

void blame_base(Change& change, const std::string& cause) {
  settle(change, Finding::not_comparable, "the base failed: " + cause);
}

TimeLimit::TimeLimit(const GateOptions& options, std::size_t benchmarks)
    : options_(options),
      seconds_(options.time_limit.value_or(default_time_limit(options.basis, benchmarks))) {}

bool TimeLimit::settles(Change& change, Finding finding) const {
  if (!has_passed()) return false;
  settle(change, finding, fmt::format("the time limit of {:g} s ran out", seconds_));
  return true;
}

}  // namespace rasterbench::harness
