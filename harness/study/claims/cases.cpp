#include "harness/study/claims/cases.hpp"

#include <fmt/format.h>

#include <utility>

#include "reports/claims/rule.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {

void CountedCases::add(std::string where, bool is_true) {
  (is_true ? true_ : false_).push_back(std::move(where));
}

void CountedCases::conclude(reports::Claim& claim, std::string_view evidence) const {
  std::vector cases(true_.size(), reports::Support::yes);
  cases.insert(cases.end(), false_.size(), reports::Support::no);
  claim.verdict = reports::verdict_of(cases);
  if (claim.verdict == reports::ClaimVerdict::depends) {
    claim.summary = fmt::format("True {}, but not {}: {}.", reports::format_list(true_),
                                reports::format_list(false_), evidence);
  } else {
    claim.summary = fmt::format("{} in each case: {}.", true_.empty() ? "False" : "True", evidence);
  }
}

}  // namespace rasterbench::harness
