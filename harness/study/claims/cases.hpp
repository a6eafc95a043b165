#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/claims/claim.hpp"

namespace rasterbench::harness {

/// The cases of a claim that is settled by counting, so that none is unclear.
class CountedCases {
 public:
  /// `where` follows "true", as in "at length 16".
  void add(std::string where, bool is_true);

  /// Sets the verdict, and a sentence that says where the claim is true and ends in `evidence`.
  void conclude(reports::Claim& claim, std::string_view evidence) const;

 private:
  std::vector<std::string> true_;
  std::vector<std::string> false_;
};

}  // namespace rasterbench::harness
