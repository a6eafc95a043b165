#include "reports/claims/rule.hpp"

#include <algorithm>

namespace rasterbench::reports {

Support shows_faster(const Estimate& speedup) {
  if (speedup.confidence < default_confidence) return Support::unclear;
  if (speedup.low > 1 + win_margin) return Support::yes;
  return speedup.high < 1 + tie_margin ? Support::no : Support::unclear;
}

ClaimVerdict verdict_of(std::span<const Support> cases) {
  const auto has = [cases](Support support) {
    return std::find(cases.begin(), cases.end(), support) != cases.end();
  };
  if (has(Support::yes) && has(Support::no)) return ClaimVerdict::depends;
  if (cases.empty() || has(Support::unclear)) return ClaimVerdict::inconclusive;
  return has(Support::yes) ? ClaimVerdict::holds : ClaimVerdict::fails;
}

}  // namespace rasterbench::reports
