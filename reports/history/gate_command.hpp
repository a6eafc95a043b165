#pragma once

#include <string>
#include <string_view>

#include "reports/history/events.hpp"

namespace rasterbench::reports {

/// The `gate --git` that holds the working tree against the commit `base`, on the event's benchmark
/// alone. The history does not know how the code is built, so the word COMMAND stands for that.
std::string gate_command(const Event& event, std::string_view base);

}  // namespace rasterbench::reports
