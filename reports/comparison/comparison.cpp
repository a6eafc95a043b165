#include "reports/comparison/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "reports/results/setup.hpp"

namespace rasterbench::reports {
namespace {

std::string failure_text(const Check& check) {
  std::string text = check.message.empty() ? "it failed the pixel check" : check.message;
  if (!check.primitive.empty()) text += "; first wrong primitive: " + check.primitive;
  if (!check.picture.empty()) text += "; picture: " + check.picture;
  return text;
}

}  // namespace

std::string_view to_string(Finding finding) {
  constexpr auto names = std::to_array<std::string_view>(
      {"wrong-pixels", "crashed", "hung", "lost", "unverified", "slower", "inconclusive", "missing",
       "not-comparable", "new", "faster", "same"});
  static_assert(names.size() == static_cast<std::size_t>(Finding::same) + 1);
  return names.at(static_cast<std::size_t>(finding));
}

bool Tolerance::fails(Finding finding) const {
  return finding <= (strict ? Finding::missing : Finding::slower);
}

bool Comparison::compared_times() const {
  return std::any_of(changes.begin(), changes.end(),
                     [](const Change& change) { return change.ratio.has_value(); });
}

bool Comparison::compared_counts() const {
  return std::any_of(changes.begin(), changes.end(),
                     [](const Change& change) { return change.counts.has_value(); });
}

bool Comparison::passed() const {
  if (fails_for_comparing_nothing()) return false;
  return std::none_of(changes.begin(), changes.end(),
                      [this](const Change& change) { return tolerance.fails(change.finding); });
}

Finding judge_ratio(const Estimate& ratio, double threshold) {
  const double limit = 1 + threshold;
  if (ratio.confidence < default_confidence) return Finding::inconclusive;
  if (ratio.low > limit) return Finding::slower;
  if (ratio.high > limit) return Finding::inconclusive;
  if (ratio.value >= 1 / limit) return Finding::same;
  return ratio.high < 1 ? Finding::faster : Finding::inconclusive;
}

bool settle_by_checks(Change& change, const Row* base, const Row& next) {
  const auto settle = [&change](Finding finding, std::string note) {
    change.finding = finding;
    change.note = std::move(note);
    return true;
  };
  if (const std::optional<Loss>& loss = next.check.loss) {
    return settle(loss == Loss::hung ? Finding::hung : Finding::crashed, next.check.message);
  }
  if (next.check.status == Status::failed) {
    return settle(Finding::wrong_pixels, failure_text(next.check));
  }
  if (base == nullptr) return settle(Finding::added, "");
  if (base->workload_hash != next.workload_hash) {
    return settle(Finding::not_comparable, fmt::format("the workload changed: hash {} became {}",
                                                       base->workload_hash, next.workload_hash));
  }
  if (base->check.status == Status::failed) {
    return settle(Finding::not_comparable,
                  base->check.loss ? fmt::format("the base {}", to_string(*base->check.loss))
                                   : "the base draws wrong pixels");
  }
  return false;
}

void settle_by_counts(Change& change, const Row& base, const Row& next, double threshold) {
  const CountChange& counts = change.counts.emplace(judge_counts(base, next, threshold));
  change.finding = change.ratio ? std::min(change.finding, counts.finding) : counts.finding;
  if (std::string note = explain(counts); !note.empty() || !change.ratio)
    change.note = std::move(note);
}

std::vector<std::string> context_warnings(const Context& base, const Context& next, Basis basis) {
  std::vector<std::string> warnings;
  for (const auto& [name, before, after] :
       basis == Basis::counts ? count_setup_changes(base, next) : setup_changes(base, next)) {
    warnings.push_back(
        fmt::format("the {} differs: '{}' in the base, '{}' in the new", name, before, after));
  }
  return warnings;
}

}  // namespace rasterbench::reports
