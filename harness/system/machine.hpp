#pragma once

#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

#include "reports/results/results.hpp"

namespace rasterbench::harness {

/// How many CPUs this process may run on, whatever its quota of time.
int usable_cpus();

/// How many threads can run at once. oneTBB counts them as it loads, which is before any pin.
int usable_cores();

/// How many of `all` CPUs a kernel's threads can run on, where a plug-in may have bound some of
/// them to fewer. `caller` has the CPUs of the thread that calls it, and `threads` those of every
/// thread.
int cpus_within_reach(const std::vector<int>& all, const std::vector<int>& caller,
                      std::span<const std::vector<int>> threads);

/// Keeps this process, and those that it starts, to CPUs such as "2" or "0-3,8". Call it before
/// anything counts the cores. Throws Error for other text, and for a CPU that is not allowed.
void pin_to_cpus(std::string_view list);

/// What the system tells of how it runs this process. Tests give another `root`.
reports::Conditions current_conditions(const std::filesystem::path& root = "/");

}  // namespace rasterbench::harness
