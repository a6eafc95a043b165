#include "reports/claims/claim.hpp"

namespace rasterbench::reports {

std::string_view to_string(ClaimVerdict verdict) {
  switch (verdict) {
    case ClaimVerdict::holds:
      return "holds";
    case ClaimVerdict::fails:
      return "fails";
    case ClaimVerdict::depends:
      return "depends";
    case ClaimVerdict::inconclusive:
      break;
  }
  return "inconclusive";
}

}  // namespace rasterbench::reports
