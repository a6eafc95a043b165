#pragma once

#include <filesystem>
#include <vector>

#include "harness/implementations/implementation.hpp"

namespace rasterbench::harness {

/// Loads a shared library for the rest of the process, and returns its kernels. Any Error names the
/// file.
std::vector<LoadedImplementation> load_plugin(const std::string& file, reports::Role role);

/// When a file was last written, or the earliest date if it is gone.
std::filesystem::file_time_type date_of(const std::string& file);

}  // namespace rasterbench::harness
