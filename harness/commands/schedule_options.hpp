#pragma once

#include "harness/commands/cli/command.hpp"
#include "harness/execution/rounds.hpp"

namespace rasterbench::harness {

/// --repetitions and --timeout. With the first, no round and no peer's turn is left out.
void declare_schedule(Arguments& arguments, Schedule& schedule);

}  // namespace rasterbench::harness
