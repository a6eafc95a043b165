#include "harness/selection/name_filter.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "kernels/core/suggest.hpp"
#include "rasterbench/error.hpp"

namespace rasterbench::harness {
namespace {

bool glob_matches(const std::string& glob, std::string_view name) {
  return glob == name || fnmatch(glob.c_str(), std::string(name).c_str(), 0) == 0;
}

}  // namespace

bool NameFilter::selects(std::string_view name) const {
  const auto matches = [name](const std::string& glob) { return glob_matches(glob, name); };
  return (wanted.empty() || std::any_of(wanted.begin(), wanted.end(), matches)) &&
         std::none_of(excluded.begin(), excluded.end(), matches);
}

std::optional<std::string> NameFilter::unmatched(std::span<const std::string> names) const {
  for (const std::vector<std::string>* globs : {&wanted, &excluded}) {
    for (const std::string& glob : *globs) {
      const auto matches = [&glob](const std::string& name) { return glob_matches(glob, name); };
      if (std::none_of(names.begin(), names.end(), matches)) return glob;
    }
  }
  return std::nullopt;
}

void NameFilter::require_matches(std::string_view kind, std::span<const std::string> names) const {
  if (const std::optional<std::string> glob = unmatched(names)) {
    throw Error(kernels::unknown_name_message(
        kind, *glob, std::vector<std::string_view>(names.begin(), names.end())));
  }
}

}  // namespace rasterbench::harness
