#include "reports/comparison/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>

#include "reports/results/setup.hpp"

namespace rasterbench::reports {
namespace {

/// `judge` gives the finding at a threshold. An accepted slowdown may be passed by the threshold,
/// as no slowdown may, so that measuring the same change again does not fail.
Finding judge_as_accepted(const Row& benchmark, const Tolerance& tolerance, double threshold,
                          const std::function<Finding(double)>& judge) {
  for (const AcceptLine& line : tolerance.accepted) {
    if (line.kind == AcceptLine::Kind::threshold && line.names(benchmark)) threshold = line.share;
  }
  const Finding plain = judge(threshold);
  const AcceptLine* const line = tolerance.accepted_slowdown(benchmark);
  if (line == nullptr || plain > Finding::inconclusive) return plain;
  return std::min(judge((1 + line->share) * (1 + threshold) - 1), Finding::accepted);
}

}  // namespace

std::string failure_text(const Check& check) {
  std::string text = check.message.empty() ? "it failed the pixel check" : check.message;
  if (!check.primitive.empty()) text += "; first wrong primitive: " + check.primitive;
  if (!check.picture.empty()) text += "; picture: " + check.picture;
  return text;
}

std::string_view to_string(Finding finding) {
  constexpr auto names = std::to_array<std::string_view>(
      {"wrong-pixels", "crashed", "hung", "lost", "unverified", "pixels-changed", "slower",
       "inconclusive", "missing", "accepted", "not-comparable", "new", "faster", "same"});
  static_assert(names.size() == static_cast<std::size_t>(Finding::same) + 1);
  return names.at(static_cast<std::size_t>(finding));
}

Finding Change::verdict() const {
  if (!picture_changed()) return finding;
  return std::min(finding, picture->is_accepted ? Finding::accepted : Finding::pixels_changed);
}

const AcceptLine* Tolerance::accepted_slowdown(const Row& benchmark) const {
  const AcceptLine* most = nullptr;
  for (const AcceptLine& line : accepted) {
    if (line.kind != AcceptLine::Kind::slower || line.is_spent || !line.names(benchmark)) continue;
    if (most == nullptr || line.share > most->share) most = &line;
  }
  return most;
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
                      [this](const Change& change) { return tolerance.fails(change.verdict()); });
}

Finding judge_ratio(const Estimate& ratio, double threshold) {
  const double limit = 1 + threshold;
  if (ratio.confidence < default_confidence) return Finding::inconclusive;
  if (ratio.low > limit) return Finding::slower;
  if (ratio.high > limit) return Finding::inconclusive;
  if (ratio.value >= 1 / limit) return Finding::same;
  return ratio.high < 1 ? Finding::faster : Finding::inconclusive;
}

Finding judge_ratio(const Change& change, const Tolerance& tolerance) {
  return judge_as_accepted(
      change.benchmark, tolerance, tolerance.threshold,
      [&change](double threshold) { return judge_ratio(change.ratio.value(), threshold); });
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
    const bool is_old = base != nullptr && base->check.status == Status::failed;
    return settle(Finding::wrong_pixels,
                  failure_text(next.check) + (is_old ? "; the base fails too" : ""));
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

void judge_pictures(Change& change, std::span<const Check> base, std::span<const Check> next,
                    const Tolerance& tolerance) {
  PictureChange& picture = change.picture.emplace(compare_pictures(base, next));
  picture.is_accepted =
      std::any_of(tolerance.accepted.begin(), tolerance.accepted.end(),
                  [&change](const AcceptLine& line) { return accepts_picture(line, change); });
}

bool accepts_picture(const AcceptLine& line, const Change& change) {
  return line.kind == AcceptLine::Kind::pixels_changed && change.picture_changed() &&
         line.base_hash == change.picture->base_hash && line.new_hash == change.picture->new_hash &&
         line.names(change.benchmark);
}

bool settle_if_empty(Change& change, const Row& base, const Row& next) {
  if (base.pixels > 0 && next.pixels > 0) return false;
  change.finding = Finding::not_comparable;
  change.note = "no pixel lies on the canvas, so its cost is not judged";
  return true;
}

void settle_by_counts(Change& change, const Row& base, const Row& next,
                      const Tolerance& tolerance) {
  std::optional<CountChange> plain;
  const Finding finding = judge_as_accepted(
      change.benchmark, tolerance, tolerance.count_threshold, [&](double threshold) {
        const CountChange judged = judge_counts(base, next, threshold);
        if (!plain) plain = judged;
        return judged.finding;
      });
  CountChange& counts = change.counts.emplace(plain.value());
  counts.finding = finding;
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
