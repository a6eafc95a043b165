#pragma once

#include <filesystem>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "rasterbench/plugin.h"

namespace rasterbench::harness {

/// The kernels that a plug-in's table declares. Throws Error for a later version or a malformed
/// table. The strings and hooks that it points to must outlive the implementations.
std::vector<Implementation> plugin_implementations(const rb_plugin* plugin, reports::Role role);

/// Loads a shared library for the rest of the process. Any Error names the file.
std::vector<Implementation> load_plugin(const std::filesystem::path& file, reports::Role role);

}  // namespace rasterbench::harness
