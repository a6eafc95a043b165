#pragma once

#include <cstddef>
#include <functional>

namespace rasterbench::harness {

/// Calls `work` for each index below `count`, in order, up to `jobs` at once. It is for work that
/// waits on a child process, which would tie up oneTBB's threads. After an exception no further
/// call starts, and the exception is passed on once the others have ended.
void run_jobs(std::size_t count, int jobs, const std::function<void(std::size_t index)>& work);

}  // namespace rasterbench::harness
