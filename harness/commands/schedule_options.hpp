#pragma once

#include "harness/cli/command.hpp"
#include "harness/races/rounds.hpp"

namespace rasterbench::harness {

/// --repetitions and --timeout. With the first, no round and no peer's turn is left out.
void declare_schedule(Arguments& arguments, Schedule& schedule);

}  // namespace rasterbench::harness
