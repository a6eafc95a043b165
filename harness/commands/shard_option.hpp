#pragma once

#include <optional>

#include "harness/commands/cli/command.hpp"
#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// --shard K/N.
void declare_shard(Arguments& arguments, std::optional<reports::Shard>& shard);

}  // namespace rasterbench::harness
