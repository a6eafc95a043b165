#include "harness/selection/name_filter.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

bool any_matches(std::span<const std::string> globs, std::string_view name) {
  return std::any_of(globs.begin(), globs.end(),
                     [name](const std::string& glob) { return glob_matches(glob, name); });
}

}  // namespace

bool glob_matches(const std::string& glob, std::string_view name) {
  return glob == name || fnmatch(glob.c_str(), std::string(name).c_str(), 0) == 0;
}

bool NameFilter::selects(std::string_view name) const {
  return (wanted.empty() || any_matches(wanted, name)) && !excludes(name);
}

bool NameFilter::excludes(std::string_view name) const { return any_matches(excluded, name); }

std::vector<std::string> NameFilter::globs() const {
  std::vector<std::string> all = wanted;
  all.insert(all.end(), excluded.begin(), excluded.end());
  return all;
}

void NameFilter::require_matches(std::string_view kind, std::span<const std::string> names) const {
  for (const std::string& glob : globs()) {
    const auto matches = [&glob](const std::string& name) { return glob_matches(glob, name); };
    if (std::any_of(names.begin(), names.end(), matches)) continue;
    throw Error(kernels::unknown_name_message(
        kind, glob, std::vector<std::string_view>(names.begin(), names.end())));
  }
}

}  // namespace rasterbench::harness
