#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "kernels/plan/costs.hpp"

// The text of a profile. docs/planner.md describes it.
namespace rasterbench::kernels {

/// `defaults`, with every cost that `text` gives. Throws Error, with `name` and the line.
Costs parse_profile(std::string_view text, std::string_view name, const Costs& defaults);

/// The bytes of a file that is small enough to be a profile. Throws Error.
std::string read_profile_text(const std::filesystem::path& file);

/// Leaves out the loops that cost nothing.
std::string format_profile(const Costs& costs);

}  // namespace rasterbench::kernels
