#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "harness/implementations/implementation.hpp"
#include "harness/selection/selection.hpp"
#include "harness/system/console.hpp"

namespace rasterbench::harness {

using Notify = std::function<void(std::string_view notice)>;

/// The built-in kernels, the ceilings, the peers that lie beside the program, and the plug-ins. A
/// peer's library is slow to load, so one that the selection's kernel globs rule out is left out.
/// Throws Error for a bad plug-in or a name that is taken. A peer that cannot be loaded is skipped
/// with a notice.
std::vector<Implementation> load_registry(const Selection& selection,
                                          const Notify& notify = print_note);

}  // namespace rasterbench::harness
