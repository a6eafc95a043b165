#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "kernels/planner/costs.hpp"

// The text of a profile:
//
//     rasterbench-profile 2
//     cpu AMD EPYC
//     fork 2200                  # One of machine_cost_names.
//     loop circle avx2 2.08 1.01 0.114
//     end
//
// A `loop` line names a family and a loop, and then gives the three loop_cost_names in order. The
// loop is `scalar`, `blocks`, the instruction set of the `simd` code, or that after `masks-`. Each
// number is from 0 to 1e9.
//
// Some amounts rise together, as `step` and `line` do. The fit may then put their whole cost on one
// of them, so read a row's sum and not its single numbers.
//
// Version 1 is read too. Its `loop` lines also name a pixel format, and have nine numbers, of which
// the second, third and fourth are these. Its other six, and its entry `follow`, are not used.
namespace rasterbench::kernels {

/// `defaults`, with every cost that `text` gives. Throws Error, with `name` and the line.
Costs parse_profile(std::string_view text, std::string_view name, const Costs& defaults);

/// The bytes of a file that is small enough to be a profile. Throws Error.
std::string read_profile_text(const std::filesystem::path& file);

/// Leaves out the loops that cost nothing.
std::string format_profile(const Costs& costs);

/// `defaults`, with those costs replaced that a valid profile's text gives. Empty text gives none.
inline Costs costs_with(std::string_view profile, const Costs& defaults = built_in_costs()) {
  return profile.empty() ? defaults : parse_profile(profile, "the profile", defaults);
}

}  // namespace rasterbench::kernels
