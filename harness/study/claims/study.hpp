#pragma once

#include <span>
#include <string_view>

#include "harness/study/claims/experiments.hpp"

namespace rasterbench::harness {

struct Experiment {
  std::string_view id;
  std::string_view statement;
  reports::Claim (*run)(const Evidence& evidence) = nullptr;
};

std::span<const Experiment> experiments();

/// The claim is inconclusive if it needs the times of a kernel that has none.
reports::Claim judge(const Experiment& experiment, const Evidence& evidence);

}  // namespace rasterbench::harness
