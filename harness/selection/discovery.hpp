#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "harness/selection/selection.hpp"

namespace rasterbench::harness {

/// Returns the kernels in a shared library. Throws an Error that names the file.
using LoadFile = std::function<std::vector<Implementation>(const std::string&, reports::Role)>;

/// Adds to `found` the peers that lie beside the program, and the selection's plug-ins. A peer's
/// library is slow to load, so one that the kernel globs rule out is left out. Throws Error for a
/// bad plug-in or a name that is taken. A peer that cannot be loaded is skipped with a note.
void discover(std::vector<Implementation>& found, const Selection& selection, const LoadFile& load);

}  // namespace rasterbench::harness
