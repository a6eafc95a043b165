#pragma once

#include <filesystem>
#include <optional>

namespace rasterbench::kernels {

/// The CPUs' worth of time that this process's control groups allow, if they set a quota. Tests
/// give another `root`.
std::optional<double> cpu_quota(const std::filesystem::path& root = "/");

/// How many threads can run without a pause under `quota`: at least one, and at most `max_threads`.
int threads_within(std::optional<double> quota);

/// The same for this process, found once. oneTBB reads quotas itself only from version 2022.3.
int quota_threads();

}  // namespace rasterbench::kernels
