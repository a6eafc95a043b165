#include "reports/comparison/conclusion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace rasterbench::reports {
namespace {

/// Empty if the pictures were compared.
std::string picture_warning(const Change& change) {
  const std::string kernel = kernel_name(change.benchmark);
  switch (change.picture ? change.picture->likeness : Likeness::same) {
    case Likeness::same:
    case Likeness::changed:
      break;
    case Likeness::varies:
      return kernel + " draws pictures that differ from run to run, so those were not compared";
    case Likeness::blank:
      return kernel + " leaves the canvas blank on some workloads, so no change could show there";
    case Likeness::base_has_no_hash:
      return "the base is too old to give picture hashes, so its pictures were not compared";
    case Likeness::new_has_no_hash:
      return "the new side is too old to give picture hashes, so its pictures were not compared";
  }
  return "";
}

bool is_in_use(const AcceptLine& line, const Comparison& comparison) {
  const auto uses_it = [&](const Change& change) {
    if (line.kind == AcceptLine::Kind::pixels_changed) return accepts_picture(line, change);
    if (line.kind == AcceptLine::Kind::threshold) return line.names(change.benchmark);
    return comparison.tolerance.accepted_slowdown(change.benchmark) == &line &&
           (change.finding == Finding::accepted || change.finding == Finding::inconclusive);
  };
  return std::any_of(comparison.changes.begin(), comparison.changes.end(), uses_it);
}

std::string unused_line_warning(const AcceptLine& line, const Comparison& comparison) {
  const bool is_named =
      std::any_of(comparison.changes.begin(), comparison.changes.end(),
                  [&line](const Change& change) { return line.names(change.benchmark); });
  std::string_view cause = "no longer matches the change";
  if (!is_named) cause = "matches no benchmark here";
  if (line.is_spent) cause = "no longer matches, since the base has that slowdown";
  return fmt::format("{} {}: {}", line.place, cause, line.text);
}

double slowdown_of(const Change& change) {
  const bool counts_grew = change.counts && change.counts->finding <= Finding::accepted;
  return std::max(change.ratio ? change.ratio->value - 1 : 0,
                  counts_grew ? change.counts->growth() : 0);
}

std::string lines_to_accept(const Comparison& comparison) {
  std::string text;
  for (const Change& change : comparison.changes) {
    if (change.picture_changed() && !change.picture->is_accepted) {
      text += pixels_changed_line(change.benchmark, change.picture->base_hash,
                                  change.picture->new_hash);
    }
    if (change.finding == Finding::slower)
      text += slower_line(change.benchmark, slowdown_of(change), comparison.new_build);
  }
  return text;
}

}  // namespace

void add_closing_warnings(Comparison& comparison) {
  std::set<std::string> said{""};
  for (const Change& change : comparison.changes) {
    const auto [warning, is_new] = said.insert(picture_warning(change));
    if (is_new) comparison.warnings.push_back(*warning);
  }
  for (const AcceptLine& line : comparison.tolerance.accepted) {
    if (!is_in_use(line, comparison))
      comparison.warnings.push_back(unused_line_warning(line, comparison));
  }
}

std::string accept_file_text(const Comparison& comparison) {
  std::string text;
  for (const AcceptLine& line : comparison.tolerance.accepted) {
    // A threshold is a standing choice, which may be for another selection.
    if (line.kind == AcceptLine::Kind::threshold || is_in_use(line, comparison))
      text += line.comments + line.text + "\n";
  }
  return text + lines_to_accept(comparison);
}

bool has_changes_to_accept(const Comparison& comparison) {
  return !lines_to_accept(comparison).empty();
}

}  // namespace rasterbench::reports
