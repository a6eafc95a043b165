#pragma once

#include "reports/comparison/comparison.hpp"

namespace rasterbench::reports {

/// The unpaired comparison of two stored results, leaving out references and limits unless they
/// failed. Each interval allows for what the controls show of the machine. Throws FileError if no
/// benchmark is in both, or one is stored twice; on the basis of counts, also if the two runs'
/// counts cannot be compared.
Comparison compare_results(const Results& base, const Results& next, Tolerance tolerance,
                           Basis basis = Basis::times);

}  // namespace rasterbench::reports
