#include "reports/comparison/picture_change.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/views/text.hpp"

namespace rasterbench::reports {
namespace {

bool picture_varies(std::span<const Check> runs) {
  return std::any_of(runs.begin(), runs.end(), [&runs](const Check& run) {
    return run.picture_varies || run.picture_hash != runs.front().picture_hash;
  });
}

Likeness likeness_of(std::span<const Check> base, std::span<const Check> next) {
  const std::string& base_hash = base.front().picture_hash;
  if (base_hash.empty()) return Likeness::base_has_no_hash;
  if (next.front().picture_hash.empty()) return Likeness::new_has_no_hash;
  if (picture_varies(base)) return Likeness::varies;
  const bool drew_the_base = std::any_of(
      next.begin(), next.end(), [&](const Check& run) { return run.picture_hash == base_hash; });
  if (picture_varies(next) && (drew_the_base || base.size() == 1)) return Likeness::varies;
  if (!drew_the_base) return Likeness::changed;
  return next.front().is_blank ? Likeness::blank : Likeness::same;
}

}  // namespace

PictureChange compare_pictures(std::span<const Check> base, std::span<const Check> next) {
  return {likeness_of(base, next), base.front().picture_hash,
          picture_varies(next) ? std::string(varying_hash) : next.front().picture_hash};
}

std::string explain(const PictureChange& change) {
  if (!change.has_changed()) return "";
  std::string text = change.pixels == 0
                         ? fmt::format("The picture's hash was {}, and is now {}.",
                                       change.base_hash, change.new_hash)
                         : fmt::format("{} changed, first at {}.",
                                       format_count(change.pixels, "pixel"), change.first);
  if (change.new_hash == varying_hash)
    text += " The new picture differs from run to run, and the base's does not.";
  if (!change.lacking.empty()) text += " " + change.lacking;
  return text;
}

}  // namespace rasterbench::reports
