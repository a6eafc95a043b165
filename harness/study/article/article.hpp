#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "harness/study/article/emulation.hpp"
#include "harness/study/article/loop_counts.hpp"
#include "reports/claims/article.hpp"

// Writes the article of `rasterbench claims` from one run's figures. Each part has words for a win,
// a loss, a tie and a kernel without times.
namespace rasterbench::harness {

struct Measurements {
  std::span<const reports::Row> rows{};  ///< Of the races in claims_plan.
  LoopCounts counts{};
  std::span<const EmulatedCount> emulated{};
};

/// Builds and races the loops in other ways, and installs Valgrind.
inline constexpr std::string_view study_script = "scripts/claims";

reports::Opening write_opening(const Measurements& run);

reports::Explanation explain_loops(const Measurements& run);
reports::Explanation explain_set_up(const Measurements& run);
reports::Explanation explain_cache(const Measurements& run);
reports::Explanation explain_learning(const Measurements& run);
reports::Explanation explain_cold_cache(const Measurements& run);
reports::Explanation explain_builds(const Measurements& run);
reports::Explanation explain_soft_float(const Measurements& run);

/// Those above, with their ids and questions. One that lacks a kernel's times says so.
std::vector<reports::Explanation> write_explanations(const Measurements& run);

/// It also tries every claim, which takes some seconds.
reports::Article write_article(const Measurements& run);

}  // namespace rasterbench::harness
