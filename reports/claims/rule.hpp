#pragma once

#include <cstdint>
#include <span>

#include "reports/claims/claim.hpp"
#include "reports/statistics/statistics.hpp"

// How figures become a verdict. A claim is tried in several cases, and each has its own support.
namespace rasterbench::reports {

/// A lead counts from this share. Ratios move between runs by more than one run's interval shows;
/// with a gap between the two margins, such a move ends in `unclear` and not in the other answer.
inline constexpr double win_margin = 0.10;

enum class Support : std::uint8_t { yes, no, unclear };

constexpr Support support_if(bool is_true) { return is_true ? Support::yes : Support::no; }

/// Whether a speedup shows a faster kernel: `yes` with its whole interval above the win margin,
/// `no` with all of it below the tie margin. An interval short of 95% confidence shows nothing.
Support shows_faster(const Estimate& speedup);

/// `depends` with both a yes and a no. Otherwise `inconclusive` if any case is unclear, since that
/// one could turn the verdict, or there is none.
ClaimVerdict verdict_of(std::span<const Support> cases);

}  // namespace rasterbench::reports
