#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/charts/chart.hpp"

namespace rasterbench::reports {

enum class ClaimVerdict : std::uint8_t { holds, fails, depends, inconclusive };

std::string_view to_string(ClaimVerdict verdict);

struct ClaimFigure {
  struct Interval {
    double low = 0;
    double high = 0;
  };

  std::string name{};  ///< Unique within its claim.
  double value = 0;
  std::string unit{};                  ///< Such as "x", "%" or "pixels".
  std::optional<Interval> interval{};  ///< Of a timing. Counts are exact, and have none.
};

/// The chart or pixel picture that shows a finding.
struct Exhibit {
  std::string caption{};
  Chart chart{};
};

/// Something that courses teach, and what one run found.
struct Claim {
  std::string id{};
  std::string statement{};
  ClaimVerdict verdict = ClaimVerdict::inconclusive;
  std::string answer{};   ///< The finding in plain words, at most 35 of them.
  std::string summary{};  ///< One sentence, with the deciding figures and the tally of cases.
  std::vector<ClaimFigure> figures{};
  std::string trace{};  ///< A command that shows the finding, or empty.
  std::optional<Exhibit> exhibit{};
};

}  // namespace rasterbench::reports
